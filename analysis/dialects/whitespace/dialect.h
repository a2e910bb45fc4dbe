#pragma once

#include "analysis/dialect.h"

namespace polyasm::whitespace {

Dialect dialect();

}  // namespace polyasm::whitespace
