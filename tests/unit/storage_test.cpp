#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/support/files.h"
#include "tests/support/reading.h"

namespace polyasm::test {

TEST_CASE("what a document stores is flat over many edits") {
  for (const auto& [dialect, example] : {std::pair{"dauug36", "gcd.a36"},
                                         {"nuvm", "factorial.nuvm"},
                                         {"whitespace", "whitespace/generic.wsa"},
                                         {"asm-sexp", "stack.asm"},
                                         {"monogram", "report.mg"}}) {
    const auto document = Reading{dialect}.open(readSource(examplePath(example)));
    const auto highestSymbolAfter = [&](int edits) {
      NameId highest = NameId::None;
      for (int i = 0; i < edits; ++i) {
        const Position end = document->text().end();
        document->edit({end, end}, fmt::format("name{0}: jump name{0}\n", i));
        document->analyse();
        document->names().forEachEntry([&](NameId id) { highest = std::max(highest, id); });
        document->edit({end, document->text().end()}, "");
        document->analyse();
      }
      return static_cast<uint32_t>(highest);
    };
    const uint32_t early = highestSymbolAfter(10);
    CHECK(highestSymbolAfter(1000) == early);
  }
}

}  // namespace polyasm::test
