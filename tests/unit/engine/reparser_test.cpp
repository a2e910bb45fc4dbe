#include <doctest/doctest.h>
#include <fmt/format.h>

#include "analysis/document.h"
#include "analysis/ide/diagnostics.h"
#include "tests/unit/engine/toy_dialect.h"

namespace polyasm::test {
namespace {

class ToyDocument {
 public:
  explicit ToyDocument(const std::string& text) : document(toyDialect(), text) {
    document.analyse();
  }

  WorkCounts setLine(uint32_t line, std::string_view text) {
    document.edit({{line, 0}, document.text().clamp({line, ~0U})}, text);
    return document.analyse();
  }

  std::vector<uint32_t> linesWithDiagnostics() const {
    std::vector<uint32_t> lines;
    for (const Diagnostic& found : diagnostics(document)) lines.push_back(found.range.start.line);
    return lines;
  }

  Document document;
};

using Lines = std::vector<uint32_t>;

std::string repeated(std::string_view line, int count) {
  std::string text;
  while (count-- > 0) text.append(line) += '\n';
  return text;
}

}  // namespace

TEST_CASE("reparser: an edit parses only its own unit") {
  ToyDocument toy("def a\n" + repeated("use a", 1000));
  const WorkCounts work = toy.setLine(500, "use b");
  CHECK(work.unitsParsed == 1);
  CHECK(toy.linesWithDiagnostics() == Lines{500});
}

TEST_CASE("reparser: a definition that is put back unchanged does not have its uses checked") {
  ToyDocument toy("def a\n" + repeated("use a", 100));
  CHECK(toy.setLine(0, "def  a").occurrencesChecked == 1);
  CHECK(toy.setLine(0, "def b").occurrencesChecked == 101);
  CHECK(toy.linesWithDiagnostics().size() == 100);
}

TEST_CASE("reparser: a new state is carried down until it equals the stored one") {
  ToyDocument toy(R"(def a
use a
use a
use a
section
def b
use b
)");
  CHECK(toy.setLine(1, "section").unitsParsed == 4);
  CHECK(toy.linesWithDiagnostics() == Lines{2, 3});
}

TEST_CASE("reparser: a scope keeps its id while its header is edited") {
  ToyDocument toy("section\ndef a\n" + repeated("use a", 1000));
  CHECK(toy.setLine(0, "section renamed").unitsParsed == 1);
  CHECK(toy.linesWithDiagnostics().empty());
}

TEST_CASE("reparser: a unit is parsed again when the answer that it got about a name changes") {
  ToyDocument toy(R"(ask a
ask b
def a
)");
  CHECK(toy.linesWithDiagnostics() == Lines{0});
  CHECK(toy.setLine(2, "def b").unitsParsed == 3);
  CHECK(toy.linesWithDiagnostics() == Lines{1});
  CHECK_FALSE(toy.document.names()[toy.document.names().find({0, "b"})].isUsed());
}

TEST_CASE("reparser: the unchanged lines of a long unit are skipped, and keep their results") {
  ToyDocument toy("begin\ndef a\n" + repeated("use a", 1000) + "end\nuse a\n");
  toy.setLine(300, "use b");
  CHECK(toy.setLine(700, "use c").linesParsed < 25);
  CHECK(toy.linesWithDiagnostics() == Lines{300, 700});

  toy.setLine(500, "end");
  CHECK(toy.document.lines().unitEnd(0) == 500);
  CHECK(toy.document.lines().unitStart(700) == 700);
  CHECK(toy.linesWithDiagnostics() == Lines{300, 700});
}

TEST_CASE("structure: only the units that changed are read again for the outline and the folds") {
  ToyDocument toy(repeated(R"(begin
def a
use a
end)",
                           100));
  CHECK(toy.document.updateStructure().unitsParsed == 101);
  CHECK(toy.document.updateStructure().unitsParsed == 0);

  toy.setLine(1, "def a\ndef b");
  CHECK(toy.document.updateStructure().unitsParsed == 1);
  const std::vector<OutlineItem> items = toy.document.outlineItems();
  REQUIRE(items.size() == 101);
  CHECK(items[1].name == Range{{2, 4}, {2, 5}});
  CHECK(items.back().name.start.line == 398);
  const std::vector<LineSpan> folds = toy.document.nodeFolds();
  REQUIRE(folds.size() == 100);
  CHECK(folds.front().last == 3);
  CHECK(folds.back().first == 397);
  CHECK(folds.back().last == 399);
}

}  // namespace polyasm::test
