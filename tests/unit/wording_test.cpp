#include "analysis/diagnostics/wording.h"

#include <doctest/doctest.h>

#include <array>

namespace polyasm {

TEST_CASE("quoted source is short, valid and free of control characters") {
  CHECK(quote("é\x1B[0m\xFF\u202E") == R"("é\u001B[0m\xFF\u202E")");
  CHECK(quote(std::string(1000, 'a')) == '"' + std::string(48, 'a') + "...\"");
}

TEST_CASE("a suggestion is near, and the nearest") {
  constexpr auto kWords = std::to_array<std::string_view>({"jump-if", "jump", "return", "or"});
  CHECK(nearest("jmup", kWords) == "jump");
  CHECK(nearest("RETRN", kWords) == "return");
  CHECK(nearest("jumpif", kWords) == "jump-if");
  CHECK_FALSE(nearest("xr", kWords));
  CHECK_FALSE(nearest("frobnicate", kWords));
}

}  // namespace polyasm
