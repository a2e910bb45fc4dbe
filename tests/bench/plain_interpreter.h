// The baseline for `polyasm run`: the interpreter that one would write in C for speed alone.
#pragma once

#include <string>

#include "analysis/dialects/whitespace/machine/bytecode.h"

namespace polyasm::bench {

/// Returns the output. Jumps are resolved beforehand, integers have 64 bits, the stacks and the
/// heap are arrays, and nothing is checked. It has no input, and its division truncates.
std::string interpretPlainly(const whitespace::Bytecode& bytecode);

}  // namespace polyasm::bench
