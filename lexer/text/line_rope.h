// Per-line data, stored in pages so that an edit rebuilds one page and moves nothing after it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "lexer/text/prefix_sums.h"

namespace polyasm {

using PageId = uint32_t;

/// Where a line is stored. This stays valid until lines of that page, or of one beside it, are
/// replaced.
struct LinePlace {
  PageId page = 0;
  uint32_t row = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const LinePlace&, const LinePlace&) = default;
};

/// From line `first` on, `removed` lines were replaced by `added` lines. Neither count is 0.
struct LineChange {
  uint32_t first = 0;
  uint32_t removed = 0;
  uint32_t added = 0;
};

inline constexpr uint32_t kPageLines = 64;

/// Each line has `Page::kTallies` numbers, its *tallies*, which the rope adds up. That finds "the
/// next line with an error" or "how many tokens lie above this line" without visiting the lines
/// between.
///
/// A `Page` has `size()`, `reserve(rows)`, `compact()`, `append(other, row)`, `tally(row, which)`,
/// and `tallies()` for their sums. A new rope has one line, made by `Page::appendBlank()`.
///
/// Even reading updates caches: a rope belongs to one thread at a time.
template <class Page>
class LineRope {
 public:
  LineRope() : slots_(1), order_{0} {
    slots_[0].page.appendBlank();
    slots_[0].counts = countsOf(slots_[0].page);
    renumber();
  }

  uint32_t lineCount() const { return lineCount_; }

  /// `line` must exist. Constant time next to the line last found, else logarithmic.
  LinePlace find(uint32_t line) const {
    if (line - recent_.firstLine >= recent_.lines) findPage(line);
    return {recent_.page, line - recent_.firstLine};
  }

  uint32_t lineAt(LinePlace place) const {
    return sums_.sumBefore(kLines, pageNumber(place.page)) + place.row;
  }

  /// Pages are numbered in the order of the text.
  uint32_t pageNumber(PageId id) const { return slots_[id].number; }

  const Page& page(PageId id) const { return slots_[id].page; }

  /// For changes that add and remove no line. Do not keep the reference across a tally query.
  Page& editPage(PageId id) {
    if (!std::exchange(slots_[id].stale, true)) stale_.push_back(id);
    return slots_[id].page;
  }

  /// The sum of a tally over the lines above `line`.
  uint32_t tallyBefore(size_t tally, uint32_t line) const {
    recount();
    const LinePlace place = find(line);
    uint32_t sum = sums_.sumBefore(tally, pageNumber(place.page));
    for (uint32_t row = 0; row < place.row; ++row) sum += page(place.page).tally(row, tally);
    return sum;
  }

  /// The line that holds the `nth` thing that a tally counts, where the first is number 0.
  std::optional<uint32_t> lineHolding(size_t tally, uint32_t nth) const {
    recount();
    auto [number, remainder] = sums_.find(tally, nth);
    if (number == order_.size()) return std::nullopt;
    for (LinePlace place{order_[number], 0};; ++place.row) {
      const uint32_t held = page(place.page).tally(place.row, tally);
      if (remainder < held) return lineAt(place);
      remainder -= held;
    }
  }

  /// The first line from `line` on whose tally is not 0.
  std::optional<uint32_t> nextTallied(size_t tally, uint32_t line) const {
    if (line >= lineCount_) return std::nullopt;
    const LinePlace place = find(line);
    for (uint32_t row = place.row; row < page(place.page).size(); ++row, ++line) {
      if (page(place.page).tally(row, tally) != 0) return line;
    }
    recount();
    return lineHolding(tally, sums_.sumBefore(tally, pageNumber(place.page) + 1));
  }

  /// The last line above `line` whose tally is not 0.
  std::optional<uint32_t> previousTallied(size_t tally, uint32_t line) const {
    const LinePlace place = find(line);
    for (uint32_t row = place.row; row-- > 0;) {
      if (page(place.page).tally(row, tally) != 0) return line - (place.row - row);
    }
    recount();
    const uint32_t above = sums_.sumBefore(tally, pageNumber(place.page));
    return above == 0 ? std::nullopt : lineHolding(tally, above - 1);
  }

  /// Calls `appendLine(page, i)` for each added line in turn. Returns the pages that were built;
  /// the lines in them have new places.
  template <class AppendLine>
  std::span<const PageId> replace(LineChange change, AppendLine appendLine) {
    const LinePlace head = find(change.first);
    const LinePlace last = find(change.first + change.removed - 1);
    const uint32_t firstPage = pageNumber(head.page);
    uint32_t endPage = pageNumber(last.page) + 1;
    uint32_t lines = head.row + change.added + page(last.page).size() - last.row - 1;
    // A page that has become small is merged with the next one.
    if (lines < kPageLines / 2 && endPage < order_.size()) lines += page(order_[endPage++]).size();

    std::vector<Page> built(std::max(lines / kPageLines, 1U));
    const uint32_t share =
        (lines + static_cast<uint32_t>(built.size()) - 1) / static_cast<uint32_t>(built.size());
    const size_t fullPages = lines - (share - 1) * built.size();
    size_t filling = 0;
    auto open = [&]() -> Page& {
      if (built[filling].size() == (filling < fullPages ? share : share - 1)) {
        built[filling++].compact();
      }
      if (built[filling].size() == 0) built[filling].reserve(share);
      return built[filling];
    };
    for (uint32_t row = 0; row < head.row; ++row) open().append(page(head.page), row);
    for (uint32_t i = 0; i < change.added; ++i) appendLine(open(), i);
    for (uint32_t number = pageNumber(last.page), row = last.row + 1; number < endPage; ++number) {
      const Page& tail = page(order_[number]);
      for (; row < tail.size(); ++row) open().append(tail, row);
      row = 0;
    }
    built.back().compact();

    install(firstPage, endPage, built);
    return std::span(order_).subspan(firstPage, built.size());
  }

 private:
  static constexpr size_t kLines = Page::kTallies;
  using Sums = PrefixSums<Page::kTallies + 1>;
  using Counts = typename Sums::Counts;

  struct Slot {
    Page page;
    uint32_t number = 0;
    /// What `sums_` holds for the page, which is out of date if `stale`.
    mutable Counts counts{};
    mutable bool stale = false;
  };

  struct RecentPage {
    PageId page = 0;
    uint32_t firstLine = 0;
    uint32_t lines = 0;
  };

  /// This is a separate function so that the usual path through `find` is small enough to be
  /// inlined.
  [[gnu::noinline]] void findPage(uint32_t line) const {
    const auto found = sums_.find(kLines, line);
    const PageId id = order_[found.index];
    recent_ = {id, line - found.remainder, page(id).size()};
  }

  static Counts countsOf(const Page& counted) {
    Counts counts{};
    std::ranges::copy(counted.tallies(), counts.begin());
    counts[kLines] = counted.size();
    return counts;
  }

  void recount() const {
    for (const PageId id : stale_) {
      const Slot& slot = slots_[id];
      const Counts counts = countsOf(slot.page);
      sums_.change(slot.number, std::exchange(slot.counts, counts), counts);
      slot.stale = false;
    }
    stale_.clear();
  }

  void install(uint32_t firstPage, uint32_t endPage, std::vector<Page>& built) {
    if (built.size() == endPage - firstPage) {
      for (size_t i = 0; i < built.size(); ++i)
        editPage(order_[firstPage + i]) = std::move(built[i]);
      recount();
      lineCount_ = sums_.sumBefore(kLines, order_.size());
    } else {
      recount();
      for (uint32_t number = firstPage; number < endPage; ++number) {
        slots_[order_[number]] = {};
        free_.push_back(order_[number]);
      }
      std::vector<PageId> ids;
      ids.reserve(built.size());
      for (Page& fresh : built) ids.push_back(store(std::move(fresh)));
      const auto gap = order_.erase(order_.begin() + firstPage, order_.begin() + endPage);
      order_.insert(gap, ids.begin(), ids.end());
      renumber();
    }
    recent_ = {};
  }

  PageId store(Page fresh) {
    if (free_.empty()) {
      free_.push_back(static_cast<PageId>(slots_.size()));
      slots_.emplace_back();
    }
    const PageId id = free_.back();
    free_.pop_back();
    slots_[id].counts = countsOf(fresh);
    slots_[id].page = std::move(fresh);
    return id;
  }

  /// Linear in the number of pages, but needed only when one splits or goes.
  void renumber() {
    std::vector<Counts> counts;
    counts.reserve(order_.size());
    for (const PageId id : order_) {
      slots_[id].number = static_cast<uint32_t>(counts.size());
      counts.push_back(slots_[id].counts);
    }
    sums_.assign(std::move(counts));
    lineCount_ = sums_.sumBefore(kLines, order_.size());
  }

  std::vector<Slot> slots_;
  std::vector<PageId> order_;
  std::vector<PageId> free_;
  uint32_t lineCount_ = 0;
  mutable Sums sums_;
  mutable std::vector<PageId> stale_;
  mutable RecentPage recent_;
};

}  // namespace polyasm
