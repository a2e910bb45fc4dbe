// The assembler with macros that are just under and far over its limits.
#include <doctest/doctest.h>

#include <string>

#include "tests/harness/run.h"
#include "tests/limits/limits.h"

namespace polyasm::test {
namespace {

Outcome assembleCapped(std::string_view flavour, const std::string& text) {
  return run(
      {.arguments = {"assemble", "--flavour", std::string(flavour), "-"}, .memory = kMemoryCap},
      text);
}

/// Macros in so many levels, each of which calls the one below it so many times.
std::string nestedMacros(size_t levels, size_t calls, const std::string& innermost) {
  std::string text = "macro m1: " + innermost + " $$\n";
  for (size_t level = 2; level <= levels; ++level) {
    text.append("macro m").append(std::to_string(level)).append(":");
    text.append(times(" m" + std::to_string(level - 1), calls)).append(" $$\n");
  }
  return text + "m" + std::to_string(levels);
}

void checkRefused(const Outcome& outcome, std::string_view words) {
  CHECK(outcome.status == 1);
  CHECK(outcome.output.empty());
  CHECK(outcome.complainsOf(words));
  CHECK(outcome.errors.size() < 4000);
}

TEST_CASE("macros nest 256 deep") {
  CHECK(assembleCapped("whitelips", nestedMacros(256, 1, "dup")).status == 0);
  checkRefused(assembleCapped("whitelips", nestedMacros(257, 1, "dup")), "limit of 256");
}

TEST_CASE("an exploding macro is stopped") {
  checkRefused(assembleCapped("whitelips", nestedMacros(100, 2, "")), "1000000 expansions");
  checkRefused(assembleCapped("whitelips", nestedMacros(100, 2, "push " + times("7", 19'000))),
               "bytes of expanded text");
  checkRefused(assembleCapped("palaiologos", "rep dup 2000000000"), "10000000 instructions");
}

TEST_CASE("a line may have any number of macro calls") {
  const Outcome outcome = assembleCapped("lime", "macro m [dup dup]" + times(" m", 100'000));
  CHECK(outcome.status == 0);
  CHECK(outcome.output.size() == 600'000);
}

}  // namespace
}  // namespace polyasm::test
