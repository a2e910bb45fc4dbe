#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/support/typing.h"

namespace polyasm::test {
namespace {

constexpr uint32_t kLines = 100'000;
constexpr uint32_t kMiddle = kLines / 2;

/// One procedure, in which each label has two uses.
std::string module() {
  std::string text = R"(.version 0 0 1
.entry-point 0
.globals-count 1
.constants
.procedure @main 2
.int32 1
.code
main:
)";
  constexpr std::string_view kStep = R"(step{0}:
 add L:0 L:0 C:1
 global-set G:0 L:0
 jump-if L:1 @step{0}
 jump @STEP{0}
)";
  for (uint32_t i = 0; i < kLines / 5; ++i) text += fmt::format(kStep, i);
  return text;
}

}  // namespace

TEST_CASE("nuvm: typing in 100,000 lines stays in its neighbourhood") {
  Typing typing({"nuvm"}, module());
  typing.expectLocal(typing.after("add L:0", kMiddle), "1", 6);
  typing.expectLocal(typing.after("add", kMiddle), "x", 6);
  typing.expectLocal({0, 0}, "\n", 4);
  typing.expectLocal(typing.after(".globals-count 1"), "0", 4);
  typing.expectLocal(typing.after("@main 2"), "0", 4);
  typing.expectLocal({6, 0}, ".int32 2\n", 4);

  SUBCASE("renaming a label checks its definition and its two uses, and nothing else") {
    const WorkCounts work = typing.insert(typing.after("step10000"), "x");
    CHECK(work.linesLexed == 1);
    CHECK(work.unitsParsed == 1);
    CHECK(work.occurrencesChecked == 3);
  }
}

}  // namespace polyasm::test
