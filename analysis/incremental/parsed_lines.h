// What parsing left behind for each line.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/classification.h"
#include "analysis/names/names.h"
#include "lexer/text/line_rope.h"
#include "lexer/text/rows.h"

namespace polyasm {

/// All that a parser carries from one unit to the next. A text starts in state 0.
using ParseState = uint64_t;

/// What the rope adds up. All but the last two count the lines that have that flag.
enum LineCounter : uint8_t {
  // The line has a diagnostic of this severity; the order is that of `Severity`.
  kErrors,
  kWarnings,
  kInformation,
  kHints,
  kUnparsed,
  /// The line's highlights may differ from the baseline.
  kRestyled,
  /// The line starts a unit, or follows a checkpoint of one, that called `Unit::dependOnModes`.
  kDependsOnModes,
  /// The line ends a unit that called `Unit::lookAhead`.
  kLooksAhead,
  kSentTokens,
  kUnitEnds,
};

constexpr LineCounter tallyOf(Severity severity) { return static_cast<LineCounter>(severity); }

struct ParsedLine {
  /// After the unit, if the line ends one, or that of its checkpoint. What follows, if it is
  /// parsed, began in this state.
  ParseState endState = 0;
  OccurrenceId firstOccurrence = OccurrenceId::None;
  uint32_t sentTokens = 0;
  uint8_t flags = 1U << kUnparsed | 1U << kRestyled;
  bool endsUnit = true;
  bool endsAtCheckpoint = false;
  /// The unit takes in the next line, or looked at it to decide that it does not.
  bool dependsOnNext = false;

  bool has(LineCounter flag) const { return (flags >> flag & 1U) != 0; }
  void set(LineCounter flag) { flags |= static_cast<uint8_t>(1U << flag); }
  void clear(LineCounter flag) { flags &= static_cast<uint8_t>(~(1U << flag)); }
  void clearSeverities() { flags &= static_cast<uint8_t>(~0U << kUnparsed); }
};

struct ParsedPage {
  static constexpr size_t kTallies = kUnitEnds + 1;

  std::vector<ParsedLine> lines;
  /// One for each token.
  Rows<Style, 512> styles;
  /// The parser's, under the line where each starts. Their line numbers count from that line.
  Rows<Diagnostic, 1> diagnostics;

  uint32_t size() const { return static_cast<uint32_t>(lines.size()); }

  uint32_t tally(uint32_t row, size_t which) const {
    if (which == kSentTokens) return lines[row].sentTokens;
    if (which == kUnitEnds) return lines[row].endsUnit ? 1 : 0;
    return lines[row].has(static_cast<LineCounter>(which)) ? 1 : 0;
  }

  std::array<uint32_t, kTallies> tallies() const {
    // Each flag is counted in a byte of its own; a page has fewer than 256 lines.
    static constexpr auto kSpread = [] {
      std::array<uint64_t, 256> spread{};
      for (uint64_t flags = 1; flags < spread.size(); ++flags)
        spread[flags] = spread[flags / 2] << 8U | flags % 2;
      return spread;
    }();
    uint64_t counts = 0;
    std::array<uint32_t, kTallies> sums{};
    for (const ParsedLine& line : lines) {
      counts += kSpread[line.flags];
      sums[kSentTokens] += line.sentTokens;
      sums[kUnitEnds] += line.endsUnit ? 1 : 0;
    }
    for (size_t flag = 0; flag < kSentTokens; ++flag) sums[flag] = counts >> 8 * flag & 0xFFU;
    return sums;
  }

  void reserve(uint32_t rows) { lines.reserve(rows); }
  void compact() { styles.compact(); }

  void append(const ParsedPage& other, uint32_t row) {
    styles.replace(size(), other.styles[row]);
    diagnostics.replace(size(), other.diagnostics[row]);
    lines.push_back(other.lines[row]);
  }

  ParsedLine& appendBlank() { return lines.emplace_back(); }
};

class ParsedLines : public LineRope<ParsedPage> {
 public:
  const ParsedLine& at(LinePlace place) const { return page(place.page).lines[place.row]; }
  const ParsedLine& at(uint32_t line) const { return at(find(line)); }
  ParsedLine& edit(LinePlace place) { return editPage(place.page).lines[place.row]; }
  ParsedLine& edit(uint32_t line) { return edit(find(line)); }

  std::span<const Style> stylesOf(uint32_t line) const {
    const LinePlace place = find(line);
    return page(place.page).styles[place.row];
  }

  /// The first line of the unit that holds `line`.
  uint32_t unitStart(uint32_t line) const {
    const auto endAbove = previousTallied(kUnitEnds, line);
    return endAbove ? *endAbove + 1 : 0;
  }

  ParseState stateBefore(uint32_t line) const { return line == 0 ? 0 : at(line - 1).endState; }
};

/// Adds `lines` to every line number in a diagnostic; unsigned overflow serves to subtract.
inline void shiftLines(Diagnostic& diagnostic, uint32_t lines) {
  const auto shift = [&](Range& range) {
    range.start.line += lines;
    range.end.line += lines;
  };
  shift(diagnostic.range);
  for (RelatedPlace& related : diagnostic.related) shift(related.range);
  for (Fix& fix : diagnostic.fixes) {
    for (TextEdit& edit : fix.edits) shift(edit.range);
  }
}

}  // namespace polyasm
