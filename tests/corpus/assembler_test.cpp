// The corpus assembles to what its authors' own tools make of it, and prints what those print.
#include <doctest/doctest.h>

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "analysis/dialects/whitespace/machine/decoder.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "server/platform/read_file.h"
#include "tests/corpus/expected_output.h"
#include "tests/support/assembling.h"
#include "tests/support/files.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;
using whitespace::Bytecode;

struct Expectation {
  CorpusFile file;
  /// With `.ws`, `.in` and `.out` after it, this names the expected results.
  fs::path stem;

  std::string read(const char* extension) const {
    return readRegularFile(stem.string() + extension, kMaxTextBytes);
  }
  bool hasOutput() const { return fs::exists(stem.string() + ".out"); }
};

std::vector<Expectation> expectations() {
  const auto folder = corpusFolder("../expected/whitespace");
  std::map<fs::path, CorpusFile> files;
  for (const CorpusFile& file : corpusFiles("whitespace")) files[file.path] = file;
  if (!folder || files.empty()) return {};
  std::vector<Expectation> all;
  for (const auto& row : readTable(*folder / "EXPECTED.tsv"))
    all.push_back({files.at(*corpusFolder("whitespace") / row.at(0)), *folder / row.at(0)});
  REQUIRE(!all.empty());
  return all;
}

/// The text that the flavour's own assembler would write for the program.
std::string encodeLikeOriginal(Bytecode bytecode, std::string_view flavour) {
  for (whitespace::Instruction& each : bytecode.instructions) {
    // Esotope forgets this operand. That is a bug, which only this test copies.
    if (flavour == "esotope" && each.op == whitespace::Op::Slide) each.operand = {};
  }
  return encode(bytecode);
}

std::string essenceOfText(std::string_view text, std::string_view flavour) {
  const Bytecode bytecode = whitespace::decode(text).bytecode;
  return essenceOf(flavour == "voliva" ? withoutUnreachableCode(bytecode) : bytecode);
}

bool printsExpectedOutput(const Expectation& expected, const Document& document,
                          const Bytecode& bytecode) {
  MachineRun run(bytecode, expected.read(".in"),
                 {whitespace::flavourNamed(document.flavour()).endOfInput});
  return printsExpected(run, expected.read(".out"));
}

}  // namespace

TEST_CASE("Whitespace corpus: with its flavour named, a file assembles and runs as it should") {
  for (const Expectation& expected : expectations()) {
    const std::string& flavour = expected.file.flavour;
    INFO(expected.file.path.string());
    const OnDisk read(expected.file.path, flavour == "other" ? "generic" : flavour.c_str());
    const whitespace::LoweredProgram lowered = whitespace::lower(*read.document());
    if (lowered.hasErrors) {
      CHECK_MESSAGE(expected.file.verdict != "valid", lowered.findings[0].message);
      continue;
    }
    const bool same = essenceOfText(encodeLikeOriginal(lowered.bytecode, flavour), flavour) ==
                      essenceOfText(expected.read(".ws"), flavour);
    CHECK(same);
    if (expected.hasOutput())
      CHECK(printsExpectedOutput(expected, *read.document(), lowered.bytecode));
  }
}

TEST_CASE("Whitespace corpus: the assembler refuses every invalid file") {
  for (const CorpusFile& file : corpusFiles("whitespace")) {
    if (file.verdict != "invalid") continue;
    INFO(file.path.string());
    const OnDisk read(file.path, file.flavour == "other" ? "generic" : file.flavour.c_str());
    CHECK(whitespace::lower(*read.document()).hasErrors);
  }
}

TEST_CASE("Whitespace corpus: with no flavour named, nine programs in ten run as they should") {
  size_t programs = 0;
  size_t right = 0;
  for (const Expectation& expected : expectations()) {
    if (!expected.hasOutput()) continue;
    ++programs;
    const OnDisk read(expected.file.path);
    REQUIRE(read.document() != nullptr);
    const whitespace::LoweredProgram lowered = whitespace::lower(*read.document());
    if (!lowered.hasErrors && printsExpectedOutput(expected, *read.document(), lowered.bytecode)) {
      ++right;
    } else {
      MESSAGE(expected.file.path.string(),
              std::string(lowered.hasErrors ? " is refused" : " prints something else"));
    }
  }
  MESSAGE(right, " of ", programs, " run as they should");
  CHECK(10 * right >= 9 * programs);
}

}  // namespace polyasm::test
