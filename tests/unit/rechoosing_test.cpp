// An open text follows its edits with its choice of dialect.
#include <doctest/doctest.h>

#include <array>
#include <random>

#include "server/workspace/header_tracker.h"
#include "server/workspace/source.h"

namespace polyasm {
namespace {

std::string headerOf(size_t lines) {
  std::string header;
  for (; lines > 0; --lines) header += "# A line of the licence.\n";
  return header;
}

}  // namespace

TEST_CASE("after edits in and below a header, the dialect is that of a fresh copy") {
  const auto pieces =
      std::to_array<std::string_view>({"", "", "\n", "\r", "# ", "#\n#\n", "push 1\ndup\noutc\n",
                                       "mov a, b\n", "/*", "*/", "<job>"});
  int changes = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    std::mt19937 random(seed);
    const std::string_view path = seed % 2 == 0 ? "f.asm" : "f.wsf";
    Source source({.path = path, .text = headerOf(12) + "push 72\noutc\nexit\n"});
    for (int step = 0; step < 30; ++step) {
      const auto below = [&](uint32_t limit) { return static_cast<uint32_t>(random() % limit); };
      const Position from = source.text().clamp({below(source.text().lineCount()), below(3)});
      const Position to = source.text().clamp({from.line + below(2), from.column + below(2)});
      source.edit({from, to}, pieces.at(below(pieces.size())));
      changes += source.chooseAgain() ? 1 : 0;
      const std::string text = source.text().prefix(source.text().size());
      INFO(text);
      REQUIRE(source.choice().dialect == chooseDialect({.path = path, .text = text}).dialect);
    }
  }
  CHECK(changes > 30);
}

TEST_CASE("choosing again does not read a long header") {
  SourceText text(headerOf(100'000) + "push 72\noutc\nexit\n");
  HeaderTracker header;
  header.measure(text);
  const Range typed{{50'000, 3}, {50'000, 3}};
  const uint32_t linesBefore = text.lineCount();
  text.replace(typed, "\n# more");
  header.followEdit(text, typed, linesBefore);
  const TextStart start = header.startOf(text, 1000);
  CHECK(start.isWhole);
  CHECK(start.text == headerOf(5) + "push 72\noutc\nexit\n");
}

}  // namespace polyasm
