// Real programs are detected without a declaration, and stay ours while they are typed.
#include <doctest/doctest.h>

#include "analysis/detection/dialect_choice.h"
#include "analysis/dialects/registry.h"
#include "tests/support/files.h"
#include "tests/support/staying_ours.h"

namespace polyasm::test {

TEST_CASE("corpus: programs are claimed for their dialect") {
  for (const char* id : {"asm-sexp", "monogram", "nuvm", "whitespace"}) {
    for (const CorpusFile& file : corpusFiles(id)) {
      const std::string path = file.path.string();
      // These are a line or two each, with no evidence in them.
      if (path.find("palaiologos/tests/") != std::string::npos) continue;
      const DialectChoice choice = chooseDialect({.path = path, .text = readSource(file.path)});
      CHECK_MESSAGE(choice.dialect == findDialect(id), path);
    }
  }
}

TEST_CASE("corpus: .mg and .wsf files stay ours as they are typed") {
  constexpr size_t kBytesTyped = 1500;
  for (const char* id : {"monogram", "whitespace"}) {
    for (const CorpusFile& file : corpusFiles(id)) {
      if (file.path.extension() == ".mg" || file.path.extension() == ".wsf")
        checkStaysOurs(file.path.string(), readSource(file.path).substr(0, kBytesTyped));
    }
  }
}

}  // namespace polyasm::test
