// Flow analysis is sound for seeded random Whitespace programs.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <map>
#include <random>

#include "tests/support/flow_checks.h"

namespace polyasm::test {
namespace {

std::string randomStackProgram(std::mt19937& random) {
  constexpr auto kStatements = std::to_array<std::string_view>(
      {"push {}",   "push {}", "push {}",  "push -{}", "push 0",  "dup",    "dup",
       "copy {}",   "swap",    "drop",     "slide {}", "add",     "sub",    "sub 1",
       "retrieve",  "store",   "call l{}", "call l{}", "jmp l{}", "jz l{}", "jn l{}",
       "jumpp l{}", "ret",     "ret",      "end"});
  constexpr unsigned kLabels = 4;
  std::string text;
  for (auto pushes = 1 + random() % 6; pushes > 0; --pushes) text += "push 2\n";
  for (unsigned part = 0; part <= kLabels; ++part) {
    if (part > 0) text += fmt::format("l{}:\n", part - 1);
    for (auto count = random() % 7; count > 0; --count) {
      const std::string_view statement = kStatements[random() % kStatements.size()];
      text.append(fmt::format(fmt::runtime(statement), random() % kLabels)).append("\n");
    }
    if (random() % 2 == 0) text += part == 0 ? "end\n" : "ret\n";
  }
  return text;
}

TEST_CASE("Whitespace: in random programs, the machine does only what flow analysis allows") {
  const char* wanted = std::getenv("POLYASM_SEEDS");
  const unsigned programs =
      100 * (wanted != nullptr ? static_cast<unsigned>(std::stoul(wanted)) : 15);
  const Reading generic{"whitespace", "generic"};
  uint64_t steps = 0;
  std::map<Code, unsigned> found;
  for (unsigned seed = 1; seed <= programs; ++seed) {
    std::mt19937 random(seed);
    const std::string text = randomStackProgram(random);
    INFO(text);
    const auto document = generic.open(text);
    steps += checkFlowIsSound(*document, "", 300);
    const std::vector<Diagnostic> findings = flowOf(*document).findings;
    for (const Diagnostic& each : findings) ++found[each.code];
    if (!findings.empty())
      CHECK(!draws(*generic.open(afterFlowFix(generic, text)), Severity::Warning));
  }
  CHECK(steps > 20 * programs);
  for (const Code code : {Code::StackUnderflow, Code::ReturnWithoutCall, Code::UnreachableCode})
    CHECK(found[code] > programs / 20);
}

}  // namespace
}  // namespace polyasm::test
