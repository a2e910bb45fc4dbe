#include "analysis/ide/selection_ranges.h"

#include <algorithm>

#include "analysis/document.h"
#include "analysis/ide/document_symbols.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/word_at.h"
#include "analysis/incremental/reparsed_unit.h"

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
    if (const auto [name, construct] = wordAt(document, cursor); name != nullptr) {
      widen(document.nameRangeOf(*name));
      widen(document.rangeOf(*name));
    } else if (construct) {
      widen(construct->atCursor.name.value_or(construct->atCursor.token));
      widen(construct->atCursor.token);
    }
    if (const auto token = tokenAt(document, cursor)) widen(token->range());
    const ReparsedUnit unit = document.reparse(cursor.line);
    const std::vector<NodeAtDepth> nodes = unit.tree().namedNodes();
    std::for_each(nodes.rbegin(), nodes.rend(), [&](NodeAtDepth each) { widen(each.node->range); });
    for (auto entry = entryAround(entries, cursor); entry; entry = entries[*entry].parent)
      widen(entries[*entry].range);
    const Range whole{{}, document.text().end()};
    if (steps.empty() || steps.back() != whole) steps.push_back(whole);
  }
  return all;
}

}  // namespace polyasm
