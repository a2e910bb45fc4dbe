// Compares Whitespace programs as programs, and not as bytes.
#pragma once

#include <string>

#include "analysis/dialects/whitespace/machine/bytecode.h"

namespace polyasm::test {

/// The instructions between spaces, with the labels named by first appearance.
std::string listingOf(const whitespace::Bytecode& bytecode);

/// The same after dropping the labels that are not used, merging those that are next to each other,
/// and dropping the `end`s at the end. Equal programs of different assemblers then have equal
/// texts.
std::string essenceOf(whitespace::Bytecode bytecode);

whitespace::Bytecode withoutUnreachableCode(whitespace::Bytecode bytecode);

}  // namespace polyasm::test
