#pragma once

#include <string_view>

#include "analysis/dialects/dauug36/statement.h"

namespace polyasm::dauug36 {

/// Parses a statement whose first word decides its form. Returns its kind in the syntax tree.
std::string_view parseCommand(Statement& statement);

}  // namespace polyasm::dauug36
