// Checks that a file keeps its dialect while it is being typed.
#pragma once

#include <string_view>

namespace polyasm::test {

/// Every start of the text must get the dialect of the empty file, with and without a line end
/// after it.
void checkStaysOurs(std::string_view path, std::string_view text);

}  // namespace polyasm::test
