#include "tests/support/slips.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "analysis/detection/dialect_choice.h"
#include "tests/support/files.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

/// Each gets slips in all its programs under `examples/` and `tests/property/programs/`.
constexpr auto kDialects =
    std::to_array<std::string_view>({"asm-sexp", "dauug36", "monogram", "nuvm", "whitespace"});

/// Sorted, so that a seed gives the same slips everywhere.
std::vector<std::filesystem::path> programPaths() {
  std::vector<std::filesystem::path> paths;
  for (const auto& folder : {examplePath(""), examplePath("../tests/property/programs")}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file()) paths.push_back(entry.path());
    }
  }
  std::ranges::sort(paths);
  return paths;
}

}  // namespace

TEST_CASE("a slip draws one or two messages, at its place") {
  for (const std::string_view dialect : kDialects) {
    std::vector<std::unique_ptr<Document>> programs;
    for (const std::filesystem::path& path : programPaths()) {
      const std::string text = readSource(path);
      const DialectChoice choice = chooseDialect({nullptr, {}, {}, path.string(), text});
      if (choice.dialect == nullptr || choice.dialect->id != dialect) continue;
      auto program =
          std::make_unique<Document>(*choice.dialect, text, choice.flavour, path.string());
      program->analyse();
      // One that needs its includes cannot be read alone.
      if (!program->includes().empty()) continue;
      REQUIRE_MESSAGE(!draws(*program, Severity::Warning), path.string());
      programs.push_back(std::move(program));
    }
    REQUIRE(programs.size() >= 3);
    const SlipFigures figures = measureSlips(programs, 1500, 1);
    MESSAGE(std::string(dialect), ", ", programs.size(), " programs: ", figures.summary());
    INFO(figures.misses);
    CHECK(figures.made == 1500);
    CHECK(figures.percentFew() >= 95);
    CHECK(figures.percentLocated() >= 90);
  }
}

}  // namespace polyasm::test
