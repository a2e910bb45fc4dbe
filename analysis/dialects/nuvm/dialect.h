#pragma once

#include "analysis/dialect.h"

namespace polyasm::nuvm {

Dialect dialect();

}  // namespace polyasm::nuvm
