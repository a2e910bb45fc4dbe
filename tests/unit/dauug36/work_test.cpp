#include <doctest/doctest.h>
#include <fmt/core.h>

#include "analysis/ide/diagnostics.h"
#include "tests/support/typing.h"
#include "tests/unit/dauug36/reading.h"

namespace polyasm::test {
namespace {

constexpr uint32_t kLines = 100'000;
constexpr uint32_t kMiddle = kLines / 2;

/// Every scope has the same local names, and calls the first.
std::string manyScopes() {
  constexpr std::string_view kScope = R"(part{}::
 unsigned n sum
 n = 9
loop:
 sum = sum + n
 n = n - 1
 jump > loop
 jump +t loop
 call part0
 return
)";
  std::string text;
  for (uint32_t i = 0; i < kLines / 10; ++i) text += fmt::format(kScope, i);
  return text;
}

/// Every line uses the same two registers, and each label has two uses.
std::string oneScope() {
  std::string text = R"(main::
 unsigned n sum
)";
  constexpr std::string_view kStep = R"(step{0}:
 sum = sum + n
 n = n - 1
 jump > step{0}
 jump step{0}
)";
  for (uint32_t i = 0; i < kLines / 5; ++i) text += fmt::format(kStep, i);
  return text;
}

}  // namespace

TEST_CASE("Dauug|36: typing in 100,000 lines of many scopes stays in its neighbourhood") {
  Typing typing(kDauug, manyScopes());
  typing.expectLocal(typing.after("sum + n", kMiddle), "x", 8);
  typing.expectLocal(typing.after("n = 9", kMiddle), "`o", 4);
  typing.expectLocal(typing.after("loop", kMiddle), "s", 8);
  typing.expectLocal(typing.after("part5000", kMiddle), "x", 4);
  typing.expectLocal(typing.after("part0::"), " ; called from everywhere", 4);
  typing.expectLocal({0, 0}, "\n", 4);
  typing.expectLocal({kMiddle + 5, 0}, "split::\n", 20);
}

TEST_CASE("Dauug|36: typing in one scope of 100,000 lines stays in its neighbourhood") {
  Typing typing(kDauug, oneScope());
  typing.expectLocal(typing.after("sum + n", kMiddle), "x", 8);
  typing.expectLocal(typing.after("main"), "x", 4);
  typing.expectLocal(typing.after("unsigned n "), "extra ", 6);
  typing.expectLocal({0, 0}, "\n", 4);

  SUBCASE("renaming a label checks its definition and its two uses, and nothing else") {
    const WorkCounts work = typing.insert(typing.after("step10000"), "x");
    CHECK(work.linesLexed == 1);
    CHECK(work.unitsParsed == 1);
    // The fourth is the marker by which jumps from other scopes find the definition.
    CHECK(work.occurrencesChecked == 4);
    CHECK(diagnostics(typing.document()).size() == 3);
  }
}

TEST_CASE("Dauug|36: a burst that opens a comment and closes it costs only its lines") {
  Typing typing(kDauug, oneScope());
  typing.document().edit({{4, 0}, {4, 0}}, "(");
  CHECK(typing.insert({6, 0}, ")").linesLexed == 3);
}

TEST_CASE("Dauug|36: typing inside a comment of 100,000 lines stays in its line") {
  Typing typing(kDauug, "((\n" + oneScope() + "))\n");
  typing.expectLocal({kMiddle, 0}, "x", 1);
}

}  // namespace polyasm::test
