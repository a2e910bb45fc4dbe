// Matches names against the letters that a user has typed, for completion and workspace symbols.
#pragma once

#include <optional>
#include <string_view>

namespace polyasm {

/// How well a name matches: 0 for the same text, and more for worse matches. Nothing if the name
/// does not have the typed letters in that order. Case only breaks ties.
std::optional<int> fuzzyRank(std::string_view typed, std::string_view name);

}  // namespace polyasm
