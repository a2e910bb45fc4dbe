#pragma once

#include <string_view>

namespace polyasm::dauug36 {

/// Whether the start of a `.a` file is this language, and no archive or other assembly. A file
/// without code is.
bool looksLikeDauug(std::string_view text);

}  // namespace polyasm::dauug36
