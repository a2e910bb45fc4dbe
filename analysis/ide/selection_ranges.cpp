#include "analysis/ide/selection_ranges.h"

#include <algorithm>

#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/support/classified_tokens.h"

namespace polyasm {

std::vector<std::vector<Range>> selectionRanges(const Document& document,
                                                std::span<const Position> cursors) {
  const std::vector<OutlineEntry> entries = outline(document);
  std::vector<std::vector<Range>> all;
  for (Position cursor : cursors) {
    cursor = document.text().clamp(cursor);
    std::vector<Range>& steps = all.emplace_back();
    const auto widen = [&](Range range) {
      const bool wider =
          steps.empty() ? range.holds(cursor) : range.holds(steps.back()) && range != steps.back();
      if (wider && steps.size() + 1 < kMaxSelectionSteps) steps.push_back(range);
    };
    if (const Occurrence* name = document.occurrenceAt(cursor)) {
      widen(document.nameRangeOf(*name));
      widen(document.rangeOf(*name));
    }
    if (const auto token = tokenAt(document, cursor)) widen(token->range);
    const auto nodes = syntaxAround(document, cursor.line);
    std::for_each(nodes.rbegin(), nodes.rend(), [&](const auto& node) { widen(node.range); });
    for (auto entry = entryAround(entries, cursor); entry; entry = entries[*entry].parent)
      widen(entries[*entry].range);
    const Range whole{{}, document.text().end()};
    if (steps.empty() || steps.back() != whole) steps.push_back(whole);
  }
  return all;
}

}  // namespace polyasm
