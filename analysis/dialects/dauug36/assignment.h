#pragma once

#include <cstddef>

#include "analysis/dialects/dauug36/statement.h"

namespace polyasm::dauug36 {

/// Parses `destination = value`; `sign` is the index of the first `=` among the terms.
void parseAssignment(Statement& statement, size_t sign);

}  // namespace polyasm::dauug36
