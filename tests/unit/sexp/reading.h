#pragma once

#include "tests/support/reading.h"

namespace polyasm::test {

inline constexpr Reading kAsm{"asm-sexp"};

}  // namespace polyasm::test
