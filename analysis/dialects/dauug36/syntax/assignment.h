// Parses an assignment: `d = x`, `d = x + y`, `d = ld x`, `d = x lsl y` and their like.
#pragma once

#include <cstddef>

#include "analysis/dialects/dauug36/syntax/statement_builder.h"

namespace polyasm::dauug36 {

/// `sign` is the index of the first `=` among the terms.
void parseAssignment(StatementBuilder& statement, size_t sign);

}  // namespace polyasm::dauug36
