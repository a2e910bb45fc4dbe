// Parses a *command*: a statement that is no assignment, and whose first word decides its form.
#pragma once

#include "analysis/dialects/dauug36/syntax/statement_builder.h"

namespace polyasm::dauug36 {

/// Returns the kind of the statement's node.
Node parseCommand(StatementBuilder& statement);

}  // namespace polyasm::dauug36
