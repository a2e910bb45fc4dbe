// Lets a test say that it cannot run here, without hiding the failures of other tests.
#pragma once

#include <string_view>

namespace polyasm::test {

/// Prints the reason; the caller then returns from its test. If nothing in the program fails, CTest
/// reports the program as skipped.
void reportSkipped(std::string_view reason);

}  // namespace polyasm::test
