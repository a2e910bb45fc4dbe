// Reads `polyasm: ignore=CODE,CODE` in the text of a comment.
#pragma once

#include <string_view>
#include <vector>

namespace polyasm {

/// Starts each directive that a comment gives to polyasm.
inline constexpr std::string_view kDirectiveMarker = "polyasm:";

/// The names that the comment lists, as views into it. They need not be codes, and one is empty
/// where a name is missing.
std::vector<std::string_view> ignoredNamesIn(std::string_view comment);

}  // namespace polyasm
