#pragma once

#include <optional>
#include <string_view>

namespace polyasm {

/// How well a name fits what has been typed, from 0 for the same text on; nothing if it lacks
/// some of those letters in that order. Case counts only between otherwise equal fits.
std::optional<int> fuzzyRank(std::string_view typed, std::string_view name);

}  // namespace polyasm
