#pragma once

#include <string_view>

namespace polyasm::whitespace {

/// Whether the start of a text is Whitespace assembly and no other kind: next to all of its lines
/// are, and some instruction works on a stack without naming an operand.
bool looksLikeWhitespace(std::string_view text);

}  // namespace polyasm::whitespace
