#pragma once

#include "analysis/dialect.h"

namespace polyasm::dauug36 {

Dialect dialect();

}  // namespace polyasm::dauug36
