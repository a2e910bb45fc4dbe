#include "analysis/ide/document_symbols.h"

#include <algorithm>
#include <utility>
#include "analysis/document.h"
#include "analysis/ide/support/classified_tokens.h"
#include "analysis/ide/support/reparse.h"

namespace polyasm {
namespace {

Position endOfCodeBefore(const Document& document, Position limit) {
  for (uint32_t line = limit.line + 1; line-- > 0;) {
    const ClassifiedTokens code =
        codeOnLineBefore(document, line == limit.line ? limit : Position{line, ~0U});
    if (!code.empty()) return code.back().range.end;
  }
  return {};
}

void extendHeadings(const Document& document, std::vector<OutlineEntry>& entries) {
  std::vector<OutlineEntry*> open;
  Position previousEnd;
  const auto closeDownTo = [&](uint8_t rank, Position limit) {
    if (open.empty() || open.back()->rank < rank) return;
    // On the line of the last heading, looking back could cost that line's length each time.
    const Position end = previousEnd.line == limit.line && limit != document.text().end()
                             ? limit
                             : endOfCodeBefore(document, limit);
    for (; !open.empty() && open.back()->rank >= rank; open.pop_back())
      open.back()->range.end = std::max(open.back()->range.end, end);
  };
  for (OutlineEntry& entry : entries) {
    if (entry.rank == 0) continue;
    closeDownTo(entry.rank, entry.range.start);
    open.push_back(&entry);
    previousEnd = entry.range.end;
  }
  closeDownTo(1, document.text().end());
}

}  // namespace

std::vector<OutlineEntry> outline(const Document& document) {
  std::vector<OutlineEntry> entries;
  reparse(document, [&](Unit::Results& unit) {
    for (OutlineItem& block : unit.blocks) {
      if (block.title.empty()) block.title = document.text().slice(block.name);
      entries.push_back({std::move(block)});
    }
  });
  std::ranges::stable_sort(entries, {},
                           [](const OutlineEntry& entry) { return entry.range.start; });
  extendHeadings(document, entries);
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
