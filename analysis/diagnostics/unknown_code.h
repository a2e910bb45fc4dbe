// The message for a diagnostic code that a user has misspelt.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// Says that no code has this name, and suggests the nearest.
std::string describeUnknownCode(std::string_view name);

}  // namespace polyasm
