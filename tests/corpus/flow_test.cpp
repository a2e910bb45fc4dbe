// Flow analysis of the Whitespace programs that are known to run.
#include <doctest/doctest.h>

#include <algorithm>
#include <memory>
#include <random>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "tests/corpus/thoroughness.h"
#include "tests/support/files.h"
#include "tests/support/flow_checks.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {
namespace {

struct RunningProgram {
  std::filesystem::path path;
  std::string flavour;
  std::string input;
};

std::vector<RunningProgram> runningPrograms() {
  const auto expected = corpusFolder("../expected/whitespace");
  const auto sources = corpusFolder("whitespace");
  std::vector<RunningProgram> programs;
  if (!expected || !sources) return programs;
  for (const auto& row : readTable(*expected / "EXPECTED.tsv")) {
    if (!row.at(2).ends_with("out")) continue;
    programs.push_back({*sources / row[0], row[1] == "other" ? "generic" : row[1],
                        readSource(*expected / (row[0] + ".in"))});
  }
  REQUIRE(!programs.empty());
  return programs;
}

std::string flowWarningsOf(const Document& document) {
  std::string warnings;
  for (const Diagnostic& each : flowOf(document).findings) {
    if (each.severity == Severity::Warning) warnings.append(show(each)).append("\n");
  }
  return warnings;
}

/// The statements of the file itself that are one `push` and nothing more.
std::vector<Range> pushesOf(const Document& document) {
  const whitespace::LoweredProgram program = whitespace::lower(document);
  const std::vector<uint32_t>& statements = program.statementIndexes;
  std::vector<Range> pushes;
  for (size_t at = 0; at < statements.size(); ++at) {
    const whitespace::SourcePlace& place = program.placeOf(at);
    const bool isAlone = (at == 0 || statements[at - 1] != statements[at]) &&
                         (at + 1 == statements.size() || statements[at + 1] != statements[at]);
    if (program.bytecode.instructions[at].op == whitespace::Op::Push && isAlone &&
        place.document == &document && place.expansion == whitespace::ExpansionId::None)
      pushes.push_back(place.range);
  }
  return pushes;
}

TEST_CASE("Whitespace corpus: a program that runs draws no flow warning, and the flow is sound") {
  for (const RunningProgram& program : runningPrograms()) {
    INFO(program.path.string());
    CHECK(flowWarningsOf(*OnDisk(program.path).document()) == "");
    const OnDisk read(program.path, program.flavour);
    CHECK(flowWarningsOf(*read.document()) == "");
    // A few were written for an older assembler, and have errors today.
    if (draws(*read.document(), Severity::Error)) continue;
    CHECK(checkFlowIsSound(*read.document(), program.input, kIsThorough ? 1'000'000 : 20'000,
                           {whitespace::flavourNamed(program.flavour).endOfInput}) > 0);
  }
}

TEST_CASE("Whitespace corpus: deleting a push draws a flow warning at least half of the time") {
  constexpr size_t kCases = 1000;
  const std::vector<RunningProgram> running = runningPrograms();
  std::vector<std::pair<std::unique_ptr<OnDisk>, std::vector<Range>>> programs;
  for (const RunningProgram& program : running) {
    auto read = std::make_unique<OnDisk>(program.path, program.flavour);
    std::vector<Range> pushes = pushesOf(*read->document());
    if (!pushes.empty()) programs.emplace_back(std::move(read), std::move(pushes));
  }
  if (programs.empty()) return;
  std::mt19937 random(1);
  size_t caught = 0;
  for (size_t done = 0; done < kCases; ++done) {
    const auto& [read, pushes] = programs[random() % programs.size()];
    const Range push = pushes[random() % pushes.size()];
    const std::string text = read->document()->text().slice(push);
    read->edit(push, std::string(text.size(), ' '));
    // A tiny file may no longer look like Whitespace assembly.
    if (read->document() != nullptr && !flowWarningsOf(*read->document()).empty()) ++caught;
    read->edit(push, text);
  }
  MESSAGE(caught, " of ", kCases, " deleted pushes are caught, in ", programs.size(), " programs");
  CHECK(2 * caught >= kCases);
}

}  // namespace
}  // namespace polyasm::test
