// Says what a macro call or a shorthand becomes. Only that statement is assembled, with the
// definitions that it needs, so the cost does not grow with the file.
#pragma once

#include <optional>
#include <string>

#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

/// Nothing for any other token, and for a statement that cannot be assembled on its own.
std::optional<std::string> describeExpansion(const Document& document,
                                             const ClassifiedToken& token);

}  // namespace polyasm::whitespace
