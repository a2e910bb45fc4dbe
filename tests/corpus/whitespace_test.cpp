#include <doctest/doctest.h>

#include <map>

#include "tests/support/files.h"
#include "tests/support/spoiled_jumps.h"

namespace polyasm::test {
namespace {

bool isProgram(const CorpusFile& file) {
  return file.verdict == "valid" && file.path.parent_path().filename() != "tests";
}

}  // namespace

TEST_CASE("Whitespace corpus: every file gets its verdict with its flavour named") {
  for (const CorpusFile& file : corpusFiles("whitespace")) {
    INFO(file.path.string());
    const OnDisk read(file.path, file.flavour == "other" ? "generic" : file.flavour.c_str());
    if (file.verdict != "quirk")
      CHECK(read.diagnostics(Severity::Error).empty() == (file.verdict == "valid"));
  }
}

TEST_CASE("Whitespace corpus: with none named, every program is recognised and draws no error") {
  for (const CorpusFile& file : corpusFiles("whitespace")) {
    if (!isProgram(file)) continue;
    INFO(file.path.string());
    const OnDisk read(file.path);
    REQUIRE(read.document() != nullptr);
    CHECK(read.document()->dialect().id == "whitespace");
    CHECK(read.diagnostics(Severity::Error).empty());
  }
}

TEST_CASE("Whitespace corpus: a spoiled jump is reported, and nothing else") {
  std::map<Spoiling, int> counts;
  for (const CorpusFile& file : corpusFiles("whitespace")) {
    if (!isProgram(file)) continue;
    INFO(file.path.string());
    OnDisk read(file.path);
    const Spoiling outcome = spoilOneJump(read);
    ++counts[outcome];
    CHECK(outcome != Spoiling::NotReported);
  }
  if (!counts.empty()) CHECK(counts[Spoiling::Reported] > 0);
  MESSAGE(counts[Spoiling::Reported], " reported; ", counts[Spoiling::NoJump],
          " programs have no jump");
}

}  // namespace polyasm::test
