#pragma once

#include "analysis/dialect.h"

namespace polyasm::monogram {

Dialect dialect();

}  // namespace polyasm::monogram
