#include <doctest/doctest.h>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "tests/support/files.h"
#include "tests/support/machine_run.h"

namespace polyasm::test {
namespace {

// The few programs that take longer would slow down a build with assertions and sanitizers. Only
// the start of their output is compared there.
#ifdef NDEBUG
constexpr bool kRunsToTheEnd = true;
#else
constexpr bool kRunsToTheEnd = false;
#endif
constexpr uint64_t kMostSteps = kRunsToTheEnd ? 2'000'000'000 : 10'000'000;

TEST_CASE("Whitespace corpus: every assembled program prints what is expected") {
  const auto folder = corpusFolder("../expected/whitespace");
  if (!folder) return;
  int programs = 0;
  for (const auto& row : readTable(*folder / "EXPECTED.tsv")) {
    if (!row.at(2).ends_with("out")) continue;
    INFO(row[0]);
    ++programs;
    const auto read = [&](const char* ending) { return readSource(*folder / (row[0] + ending)); };
    const auto& flavour = whitespace::flavourNamed(row[1] == "other" ? "generic" : row[1].c_str());
    MachineRun run(whitespace::decode(read(".ws")).bytecode, read(".in"), {endOfInputIn(flavour)});
    const whitespace::Stop stop = run.machine.run(kMostSteps);
    CHECK(stop != whitespace::Stop::Faulted);
    std::string expected = read(".out");
    if (stop == whitespace::Stop::Paused && !kRunsToTheEnd)
      expected = expected.substr(0, run.streams.output.size());
    CHECK(run.streams.output == expected);
  }
  CHECK(programs > 0);
  MESSAGE(programs, " programs were run");
}

}  // namespace
}  // namespace polyasm::test
