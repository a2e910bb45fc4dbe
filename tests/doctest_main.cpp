// The entry point of every test program. A failure always outranks a skipped test.
#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <iostream>

#include "tests/skipping.h"

namespace {

bool anySkipped = false;

}  // namespace

void polyasm::test::reportSkipped(std::string_view reason) {
  std::cout << "SKIPPED: " << reason << '\n';
  anySkipped = true;
}

int main(int count, char** words) {
  const int status = doctest::Context(count, words).run();
  return status == 0 && anySkipped ? POLYASM_SKIPPED_STATUS : status;
}
