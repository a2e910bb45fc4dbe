#include "analysis/ide/document_symbols.h"

#include <algorithm>
#include <utility>
#include "analysis/document.h"

namespace polyasm {
namespace {

Position endOfCodeBefore(const Document& document, Position limit) {
  for (uint32_t line = limit.line + 1; line-- > 0;) {
    const auto tokens = document.text().lexedLine(line).tokens;
    const auto classifications = document.lines().classificationsOf(line);
    for (size_t index = tokens.size(); index-- > 0;) {
      const Position end{line, tokens[index].end()};
      if (end <= limit && !isComment(classifications[index].meaning)) return end;
    }
  }
  return {};
}

}  // namespace

std::vector<OutlineItem> outlineItemsWithBodies(const Document& document) {
  std::vector<OutlineItem> items = document.outlineItems();
  std::vector<OutlineItem*> open;
  Position previousEnd;
  const auto closeDownTo = [&](uint8_t level, Position limit) {
    if (open.empty() || open.back()->headingLevel < level) return;
    // With many headings on one line, looking back could cost that line's length each time.
    const Position end = previousEnd.line == limit.line && limit != document.text().end()
                             ? limit
                             : endOfCodeBefore(document, limit);
    for (; !open.empty() && open.back()->headingLevel >= level; open.pop_back())
      open.back()->range.end = std::max(open.back()->range.end, end);
  };
  for (OutlineItem& item : items) {
    if (item.headingLevel == 0) continue;
    closeDownTo(item.headingLevel, item.range.start);
    open.push_back(&item);
    previousEnd = item.range.end;
  }
  closeDownTo(1, document.text().end());
  return items;
}

std::vector<OutlineEntry> outline(const Document& document) {
  std::vector<OutlineItem> items = outlineItemsWithBodies(document);
  std::vector<OutlineEntry> entries;
  entries.reserve(items.size());
  for (OutlineItem& item : items) {
    if (item.title.empty()) item.title = document.text().slice(item.name);
    entries.push_back({std::move(item)});
  }
  for (size_t i = 1; i < entries.size(); ++i) {
    std::optional<size_t> parent = i - 1;
    // Names that one form defines together share its range, and are siblings.
    while (parent && (!entries[*parent].range.holds(entries[i].range) ||
                      entries[*parent].range == entries[i].range))
      parent = entries[*parent].parent;
    entries[i].parent = parent;
  }
  return entries;
}

std::optional<size_t> entryAround(const std::vector<OutlineEntry>& entries, Position position) {
  const auto after = std::ranges::upper_bound(
      entries, position, {}, [](const OutlineEntry& entry) { return entry.range.start; });
  std::optional<size_t> found;
  if (after != entries.begin()) found = after - entries.begin() - 1;
  while (found && !entries[*found].range.holds(position)) found = entries[*found].parent;
  return found;
}

}  // namespace polyasm
