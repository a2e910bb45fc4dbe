// Escapes text before it is written to a terminal.
#pragma once

#include <string>
#include <string_view>

namespace polyasm {

/// The text made safe for a terminal, on one line: a control or invisible character becomes
/// `<U+001B>`, and a byte that is not UTF-8 becomes `<E9>`.
std::string printable(std::string_view text);

}  // namespace polyasm
