// ASM, Kajetan Rzepecki's Lisp: the dialect's entry for the registry.
#pragma once

#include "analysis/dialect.h"

namespace polyasm::sexp {

Dialect dialect();

}  // namespace polyasm::sexp
