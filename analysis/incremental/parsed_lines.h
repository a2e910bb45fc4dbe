// What is stored for each line of a document once it has been parsed and bound.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/classification.h"
#include "analysis/names/name_index.h"
#include "analysis/names/outline_item.h"
#include "analysis/syntax/node_folds.h"
#include "lexer/text/line_rope.h"
#include "lexer/text/rows.h"

namespace polyasm {

/// The numbers that the rope adds up, so that the next line with some property is found without
/// visiting the lines between. All but the last are flags.
enum LineCounter : uint8_t {
  // The line has a diagnostic of this severity. The order is that of `Severity`.
  kErrors,
  kWarnings,
  kInformation,
  kHints,
  kUnparsed,
  /// The line's semantic tokens may differ from those that the client holds.
  kReclassified,
  /// The line starts a unit that called `Unit::dependOnModes`, or follows a checkpoint of one.
  kDependsOnModes,
  /// The line ends a unit that called `Unit::lookAhead`.
  kLooksAhead,
  /// The outline items and folds that are stored for the line's unit are out of date.
  kStaleStructure,
  kEndsUnit,
  kSentTokens,
};

constexpr LineCounter counterOf(Severity severity) { return static_cast<LineCounter>(severity); }

struct ParsedLine {
  OccurrenceId firstOccurrence = OccurrenceId::None;
  /// How many semantic tokens the client holds for the line.
  uint32_t sentTokens = 0;
  /// One bit for each `LineCounter` that is a flag.
  uint16_t flags = bit(kUnparsed) | bit(kReclassified) | bit(kEndsUnit);
  /// At the end of a unit, the state that `Frontend::bind` returned. At a checkpoint, that
  /// `Checkpoint`. If the next line is parsed, it was parsed from here.
  Payload endState;
  bool endsAtCheckpoint : 1 = false;
  /// The unit takes in the next line, or looked at it to decide that it does not.
  bool dependsOnNext : 1 = false;

  static constexpr uint16_t bit(LineCounter flag) { return static_cast<uint16_t>(1U << flag); }

  bool has(LineCounter flag) const { return (flags & bit(flag)) != 0; }
  void set(LineCounter flag, bool value = true) {
    flags = static_cast<uint16_t>(value ? flags | bit(flag) : flags & ~bit(flag));
  }
  void clear(LineCounter flag) { set(flag, false); }
  void clearSeverities() {
    for (const LineCounter flag : {kErrors, kWarnings, kInformation, kHints}) clear(flag);
  }
  bool endsUnit() const { return has(kEndsUnit); }
};

/// A page of a `LineRope`. Diagnostics, outline items and folds are stored under the line on which
/// they start, and their line numbers count from that line. An edit above them moves nothing.
struct ParsedPage {
  static constexpr size_t kTallies = kSentTokens + 1;

  std::vector<ParsedLine> lines;
  /// One for each token.
  Rows<Classification, 512> classifications;
  /// Those of the parser and the binder. Diagnostics about names are kept in their occurrences.
  Rows<Diagnostic, 1> diagnostics;
  Rows<OutlineItem, 1> outline;
  /// At most one for each line: how many of the following lines fold.
  Rows<uint32_t, 1> folds;

  uint32_t size() const { return static_cast<uint32_t>(lines.size()); }

  uint32_t tally(uint32_t row, size_t which) const {
    if (which == kSentTokens) return lines[row].sentTokens;
    return lines[row].has(static_cast<LineCounter>(which)) ? 1 : 0;
  }

  std::array<uint32_t, kTallies> tallies() const {
    std::array<uint32_t, kTallies> sums{};
    for (const ParsedLine& line : lines) {
      sums[kSentTokens] += line.sentTokens;
      for (unsigned flags = line.flags; flags != 0; flags &= flags - 1)
        ++sums[std::countr_zero(flags)];
    }
    return sums;
  }

  void reserve(uint32_t rows) { lines.reserve(rows); }
  void compact() {
    classifications.compact();
    outline.compact();
    folds.compact();
  }

  void append(const ParsedPage& other, uint32_t row) {
    classifications.replace(size(), other.classifications[row]);
    diagnostics.replace(size(), other.diagnostics[row]);
    outline.replace(size(), other.outline[row]);
    folds.replace(size(), other.folds[row]);
    lines.push_back(other.lines[row]);
  }

  ParsedLine& appendBlank() { return lines.emplace_back(); }
};

class ParsedLines final : public LineRope<ParsedPage>, public PageOrder {
 public:
  const ParsedLine& at(LinePlace place) const { return page(place.page).lines[place.row]; }
  const ParsedLine& at(uint32_t line) const { return at(find(line)); }
  ParsedLine& edit(LinePlace place) { return editPage(place.page).lines[place.row]; }
  ParsedLine& edit(uint32_t line) { return edit(find(line)); }

  /// One for each token of the line.
  std::span<const Classification> classificationsOf(uint32_t line) const {
    const LinePlace place = find(line);
    return page(place.page).classifications[place.row];
  }

  /// The first line of the unit that holds `line`.
  uint32_t unitStart(uint32_t line) const {
    const auto endAbove = previousTallied(kEndsUnit, line);
    return endAbove ? *endAbove + 1 : 0;
  }
  /// The last line of the unit that holds `line`.
  uint32_t unitEnd(uint32_t line) const {
    return nextTallied(kEndsUnit, line).value_or(lineCount() - 1);
  }

  /// The state in which the unit that starts at `line` is bound.
  Payload stateBefore(uint32_t line) const { return line == 0 ? Payload() : at(line - 1).endState; }

  bool precedes(PageId left, PageId right) const override {
    return pageNumber(left) < pageNumber(right);
  }
};

/// Adds `lines` to the line numbers of a range. To subtract, pass `0 - lines`, which wraps around.
inline void shiftLines(Range& range, uint32_t lines) {
  range.start.line += lines;
  range.end.line += lines;
}

inline void shiftLines(Diagnostic& diagnostic, uint32_t lines) {
  shiftLines(diagnostic.range, lines);
  for (RelatedPlace& related : diagnostic.related) shiftLines(related.range, lines);
  for (Fix& fix : diagnostic.fixes) {
    for (TextEdit& edit : fix.edits) shiftLines(edit.range, lines);
  }
}

}  // namespace polyasm
