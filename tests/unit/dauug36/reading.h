#pragma once

#include "tests/support/reading.h"

namespace polyasm::test {

inline constexpr Reading kDauug{"dauug36"};

}  // namespace polyasm::test
