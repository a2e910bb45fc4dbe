#include "lexer/text/line_rope.h"

#include <doctest/doctest.h>

#include <array>
#include <numeric>
#include <random>

#include "lexer/text/rows.h"

namespace polyasm::test {
namespace {

/// Each line is a number, which is also its tally.
struct NumberPage {
  static constexpr size_t kTallies = 1;

  std::vector<uint32_t> numbers;

  uint32_t size() const { return static_cast<uint32_t>(numbers.size()); }
  uint32_t tally(uint32_t row, size_t /*which*/) const { return numbers[row]; }
  std::array<uint32_t, kTallies> tallies() const {
    return {std::accumulate(numbers.begin(), numbers.end(), 0U)};
  }
  void reserve(uint32_t rows) { numbers.reserve(rows); }
  void compact() {}
  void append(const NumberPage& other, uint32_t row) { numbers.push_back(other.numbers[row]); }
  void appendBlank() { numbers.push_back(0); }
};

using NumberRope = LineRope<NumberPage>;

void replaceLines(NumberRope& rope, uint32_t first, uint32_t removed,
                  const std::vector<uint32_t>& added) {
  rope.replace({first, removed, static_cast<uint32_t>(added.size())},
               [&](NumberPage& page, uint32_t i) { page.numbers.push_back(added[i]); });
}

void expectEqualLines(const NumberRope& rope, const std::vector<uint32_t>& model) {
  REQUIRE(rope.lineCount() == model.size());
  uint32_t sum = 0;
  std::optional<uint32_t> previous;
  for (uint32_t line = 0; line < model.size(); ++line) {
    const LinePlace place = rope.find(line);
    REQUIRE(rope.page(place.page).numbers[place.row] == model[line]);
    REQUIRE(rope.page(place.page).size() < 2 * kPageLines);
    REQUIRE(rope.lineAt(place) == line);
    REQUIRE(rope.tallyBefore(0, line) == sum);
    REQUIRE(rope.previousTallied(0, line) == previous);
    if (model[line] == 0) continue;
    REQUIRE(rope.nextTallied(0, previous ? *previous + 1 : 0) == line);
    sum += model[line];
    REQUIRE(rope.lineHolding(0, sum - 1) == line);
    previous = line;
  }
  REQUIRE_FALSE(rope.nextTallied(0, previous ? *previous + 1 : 0));
  REQUIRE_FALSE(rope.lineHolding(0, sum));
}

}  // namespace

TEST_CASE("rope: lines and tallies equal those of a plain list under random edits") {
  std::mt19937 random(1);
  const auto below = [&](size_t bound) { return static_cast<uint32_t>(random() % bound); };
  const auto number = [&] { return below(30) == 0 ? 1 + below(3) : 0; };
  NumberRope rope;
  std::vector<uint32_t> model{0};
  for (int step = 0; step < 150; ++step) {
    INFO("step ", step);
    const uint32_t reach = below(4) == 0 ? 5 * kPageLines : 3;
    const uint32_t first = below(model.size());
    const uint32_t removed = 1 + below(std::min<size_t>(reach, model.size() - first));
    std::vector<uint32_t> added(1 + below(reach));
    std::ranges::generate(added, number);
    replaceLines(rope, first, removed, added);
    const auto gap = model.erase(model.begin() + first, model.begin() + first + removed);
    model.insert(gap, added.begin(), added.end());

    const uint32_t changed = below(model.size());
    const LinePlace place = rope.find(changed);
    rope.editPage(place.page).numbers[place.row] = model[changed] = number();
    expectEqualLines(rope, model);
  }
}

TEST_CASE("rope: an edit leaves the places of the lines on other pages alone") {
  NumberRope rope;
  replaceLines(rope, 0, 1, std::vector<uint32_t>(size_t{20} * kPageLines));
  const LinePlace above = rope.find(0);
  const LinePlace last = rope.find(rope.lineCount() - 1);
  replaceLines(rope, 10 * kPageLines, 1, std::vector<uint32_t>(size_t{3} * kPageLines));
  CHECK(rope.lineAt(above) == 0);
  CHECK(rope.lineAt(last) == rope.lineCount() - 1);
}

TEST_CASE("rows: replacing one row keeps the others") {
  Rows<char, 1> rows;
  const auto text = [&](uint32_t row) { return std::string(rows[row].begin(), rows[row].end()); };
  rows.replace(1, std::string_view("ab"));
  rows.replace(3, std::string_view("c"));
  rows.replace(1, std::string_view("longer"));
  rows.replace(2, std::string_view("new"));
  rows.replace(1, std::string_view("x"));
  CHECK(text(0) + "|" + text(1) + "|" + text(2) + "|" + text(3) + "|" + text(4) == "|x|new|c|");
}

}  // namespace polyasm::test
