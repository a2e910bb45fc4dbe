#include <doctest/doctest.h>

#include "analysis/dialects/whitespace/machine/decoder.h"
#include "tests/corpus/expected_output.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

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
    MachineRun run(whitespace::decode(read(".ws")).bytecode, read(".in"), {flavour.endOfInput});
    CHECK(printsExpected(run, read(".out")));
    CHECK_FALSE(run.machine.fault().has_value());
  }
  CHECK(programs > 0);
  MESSAGE(programs, " programs were run");
}

}  // namespace
}  // namespace polyasm::test
