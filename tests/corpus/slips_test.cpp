#include "tests/support/slips.h"

#include <doctest/doctest.h>

#include "analysis/dialects/registry.h"
#include "tests/support/files.h"
#include "tests/support/reading.h"

namespace polyasm::test {

TEST_CASE("corpus: a slip in other people's programs draws one or two messages, at its place") {
  for (const std::string dialect : {"asm-sexp", "monogram", "nuvm", "whitespace"}) {
    std::vector<std::unique_ptr<Document>> programs;
    for (const CorpusFile& file : corpusFiles(dialect)) {
      auto program = std::make_unique<Document>(*findDialect(dialect), readSource(file.path), "",
                                                file.path.string());
      program->analyse();
      // One that needs its includes cannot be read alone.
      if (dialect == "whitespace" && !program->includes().empty()) continue;
      if (!draws(*program, Severity::Warning)) programs.push_back(std::move(program));
    }
    if (programs.empty()) continue;
    const SlipFigures figures = measureSlips(programs, 1000, 1);
    MESSAGE(dialect, ", ", programs.size(), " programs: ", figures.summary());
    INFO(figures.misses);
    CHECK(figures.percentFew() >= 95);
    CHECK(figures.percentLocated() >= 90);
  }
}

}  // namespace polyasm::test
