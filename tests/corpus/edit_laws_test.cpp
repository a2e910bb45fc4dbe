#include "tests/support/edit_laws.h"
#include "tests/corpus/thoroughness.h"

#include <doctest/doctest.h>

#include "tests/support/files.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {

TEST_CASE("rename, formatting and quick fixes keep their promises on the corpus") {
  for (const char* folder : {"nuvm", "whitespace", "asm-sexp", "monogram"}) {
    size_t renames = 0;
    size_t fixes = 0;
    const auto files = corpusFiles(folder);
    for (const CorpusFile& each : files) {
      INFO(each.path.string());
      const OnDisk file(each.path);
      if (file.document() == nullptr) continue;
      if (each.verdict != "invalid")
        renames += checkRenames(*file.document(), kIsThorough ? SIZE_MAX : 1);
      checkFormatting(*file.document());
      fixes += checkQuickFixes(*file.document()) +
               checkSpoiledCopies(*file.document(), kIsThorough ? 2 : 1);
    }
    MESSAGE(std::string(folder), ": ", renames, " renames, ", fixes, " fixes");
    CHECK((files.empty() || (renames > 0 && fixes > 0)));
  }
}

}  // namespace polyasm::test
