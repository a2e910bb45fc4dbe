#include "tests/support/staying_ours.h"

#include <doctest/doctest.h>

#include <string>

#include "analysis/detection/dialect_choice.h"

namespace polyasm::test {

void checkStaysOurs(std::string_view path, std::string_view text) {
  const Dialect* dialect = chooseDialect({.path = path}).dialect;
  REQUIRE(dialect != nullptr);
  for (size_t size = 1; size <= text.size(); ++size) {
    for (const char* ending : {"", "\n"}) {
      const std::string typed = std::string(text.substr(0, size)) + ending;
      if (chooseDialect({.path = path, .text = typed}).dialect == dialect) continue;
      FAIL_CHECK(std::string(path), " is lost after:\n", typed);
      return;
    }
  }
}

}  // namespace polyasm::test
