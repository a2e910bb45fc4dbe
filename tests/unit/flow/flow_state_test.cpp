#include "analysis/flow/flow_state.h"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "tests/support/marked_source.h"
#include "tests/support/reading.h"

namespace polyasm::test {
namespace {

struct FollowedText {
  explicit FollowedText(std::string_view text) : document(Reading{"whitespace"}.open(text)) {}

  FlowVersion version() const { return {0, document->revision()}; }

  /// Returns the number of steps.
  size_t finishPass() {
    size_t steps = 1;
    while (!state.step(document.get(), version())) ++steps;
    return steps;
  }

  void edit(Range range, std::string_view text) {
    state.followEdit(document->text(), range, text);
    document->edit(range, text);
    document->analyse();
  }

  std::vector<Diagnostic> findings() const { return state.findings(*document, version()); }

  std::unique_ptr<Document> document;
  FlowState state;
};

/// Routines that call each other, each with a loop whose depth grows.
std::string loopingRoutines(int count) {
  std::string text = fmt::format("push 1 call f{} end\nf0: ret\n", count);
  for (int number = 1; number <= count; ++number)
    text += fmt::format("f{0}: dup dup jz f{0} call f{1} call f{2} ret\n", number, number - 1,
                        number / 2);
  return text;
}

TEST_CASE("old flow results move with the text, and lose their fixes") {
  FollowedText text("call f\nend\npush 1\nf: ret\n");
  text.finishPass();
  REQUIRE(text.findings().at(0).fixes.size() == 1);

  text.edit({}, "pu\n");
  text.edit({{3, 0}, {3, 0}}, "  ");
  CHECK(show(text.findings().at(0).range) == "3:2-3:8");
  CHECK(text.findings().at(0).fixes.empty());
  text.edit({{}, text.document->text().end()}, "pu\n\ncall f\nend\n  push 1\nf: ret\n");
  CHECK(show(text.findings().at(0).range) == "4:2-4:8");
  CHECK(show(text.state.notes().routines.within({{5, 0}, {5, 9}}, 9).at(0).range) == "5:0-5:2");

  text.edit({{4, 0}, {5, 0}}, "");
  CHECK(text.findings().empty());
}

TEST_CASE("an edit in the middle of a pass starts it anew") {
  FollowedText text(loopingRoutines(200));
  REQUIRE(!text.state.step(text.document.get(), text.version()));
  REQUIRE(!text.state.step(text.document.get(), text.version()));
  text.edit({}, "drop ");
  text.finishPass();
  CHECK(text.findings().at(0).code == Code::StackUnderflow);
}

TEST_CASE("ten times the program takes about ten times the steps") {
  const size_t small = FollowedText(loopingRoutines(300)).finishPass();
  const size_t large = FollowedText(loopingRoutines(3000)).finishPass();
  CHECK(small > 50);
  CHECK(large <= 11 * small);
}

}  // namespace
}  // namespace polyasm::test
