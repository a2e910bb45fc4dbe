#include <doctest/doctest.h>

#include "tests/support/files.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {

TEST_CASE("ASM corpus: every file is recognised, and gets its verdict") {
  for (const CorpusFile& file : corpusFiles("asm-sexp")) {
    INFO(file.path.string());
    const OnDisk read(file.path);
    REQUIRE(read.document() != nullptr);
    CHECK(read.document()->dialect().id == "asm-sexp");
    CHECK(read.diagnostics(Severity::Error).size() == (file.verdict == "invalid" ? 1 : 0));
    if (file.verdict == "quirk") CHECK_FALSE(read.diagnostics(Severity::Warning).empty());
  }
}

}  // namespace polyasm::test
