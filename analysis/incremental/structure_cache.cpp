#include "analysis/incremental/structure_cache.h"

#include <algorithm>

#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {
namespace {

void shiftLines(OutlineItem& item, uint32_t lines) {
  shiftLines(item.name, lines);
  shiftLines(item.range, lines);
}

void storeStructure(ReparsedUnit& unit, const Punctuation& punctuation, ParsedLines& lines) {
  std::vector<OutlineItem>& items = unit.bindOutline().items;
  const auto startOf = [](const OutlineItem& item) { return item.range.start; };
  if (!std::ranges::is_sorted(items, {}, startOf)) std::ranges::stable_sort(items, {}, startOf);
  std::vector<LineSpan> folds = foldsOf(unit.tree(), punctuation);
  std::ranges::sort(folds, {}, &LineSpan::first);

  auto item = items.begin();
  auto fold = folds.begin();
  for (uint32_t line = unit.firstLine(); line <= unit.lastLine(); ++line) {
    const auto [id, row] = lines.find(line);
    ParsedPage& page = lines.editPage(id);
    page.lines[row].clear(kStaleStructure);

    const auto firstItem = item;
    for (; item != items.end() && item->range.start.line == line; ++item)
      shiftLines(*item, 0 - line);
    page.outline.replace(row, {firstItem, item});

    uint32_t folded = 0;
    for (; fold != folds.end() && fold->first == line; ++fold)
      folded = std::max(folded, fold->last - line);
    page.folds.replace(row, {&folded, folded > 0 ? 1U : 0U});
    if (row + 1 == page.size()) page.compact();
  }
  assert(item == items.end() && fold == folds.end());
}

}  // namespace

WorkCounts updateStructure(const SourceText& text, const Frontend& frontend, ParsedLines& lines,
                           const NameIndex& names) {
  WorkCounts work;
  auto stale = lines.nextTallied(kStaleStructure, 0);
  if (!stale) return work;
  const Punctuation punctuation = frontend.punctuation();
  for (ReparsedUnit unit(text, frontend, lines, names, *stale);;) {
    storeStructure(unit, punctuation, lines);
    ++work.unitsParsed;
    work.linesParsed += unit.tree().unit().lines().size();
    stale = lines.nextTallied(kStaleStructure, unit.lastLine() + 1);
    if (!stale) return work;
    // If the passes ran out, the stored units may differ from what the parser now makes of them.
    // Going on from the end of the last one then ensures progress.
    if (lines.unitStart(*stale) <= unit.lastLine()) {
      unit.next();
    } else {
      unit.moveTo(*stale);
    }
  }
}

std::vector<OutlineItem> storedOutlineItems(const ParsedLines& lines) {
  std::vector<OutlineItem> items;
  for (uint32_t line = 0; line < lines.lineCount(); ++line) {
    const auto [page, row] = lines.find(line);
    for (const OutlineItem& stored : lines.page(page).outline[row])
      shiftLines(items.emplace_back(stored), line);
  }
  return items;
}

std::vector<LineSpan> storedFolds(const ParsedLines& lines) {
  std::vector<LineSpan> folds;
  for (uint32_t line = 0; line < lines.lineCount(); ++line) {
    const auto [page, row] = lines.find(line);
    for (const uint32_t folded : lines.page(page).folds[row])
      folds.push_back({line, line + folded});
  }
  return folds;
}

}  // namespace polyasm
