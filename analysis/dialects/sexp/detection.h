// Tells ASM from the assembly and other Lisps that also end in `.asm`.
#pragma once

#include <string_view>

#include "analysis/dialect.h"

namespace polyasm::sexp {

/// The evidence is a text that opens with a form, has next to nothing outside forms, and shows no
/// habit of another Lisp. A script whose `#!` line ends in `asm` needs no extension.
ContentEvidence detect(std::string_view extension, CodeSample& sample);

}  // namespace polyasm::sexp
