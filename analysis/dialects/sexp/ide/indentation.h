// Indents ASM as other Lisps are indented. A body goes one step in from its bracket, and the
// arguments of a call line up under the first:
//
//   (function f (x)
//     (g x
//        x))
#pragma once

#include <cstdint>

#include "analysis/ide/ide_support.h"

namespace polyasm::sexp {

inline constexpr uint32_t kDefaultIndentStep = 2;

Indents indentLines(const Document& document, uint32_t step);

}  // namespace polyasm::sexp
