// Writes down Whitespace programs without the assembler, which would refuse the faulty ones.
#pragma once

#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/machine/bytecode.h"

namespace polyasm::test {

/// Reads words such as `loop: push -1 jn loop`: generic mnemonics, decimals of any size, and
/// comments from `;` on. Throws `std::invalid_argument` on a word that is no instruction.
whitespace::Bytecode bytecodeOf(std::string_view listing);

/// Turns `S`, `T` and `L` into a space, a tab and a line feed, drops blanks, and keeps the rest.
std::string fromLetters(std::string_view letters);

}  // namespace polyasm::test
