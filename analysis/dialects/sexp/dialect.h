#pragma once

#include "analysis/dialect.h"

namespace polyasm::sexp {

Dialect dialect();

}  // namespace polyasm::sexp
