// Monogram: a notation without keywords, whose texts are trees of expressions, forms and elements.
#pragma once

#include "analysis/dialect.h"

namespace polyasm::monogram {

Dialect dialect();

}  // namespace polyasm::monogram
