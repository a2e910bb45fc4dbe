// Dauug|36 assembly. Start at syntax/nodes.h for its grammar, and at names/name_model.h for its
// scopes, labels and registers. The lexer is in lexer/dialects/dauug36.
#pragma once

#include "analysis/dialect.h"

namespace polyasm::dauug36 {

Dialect dialect();

}  // namespace polyasm::dauug36
