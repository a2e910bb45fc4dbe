#include "analysis/ide/linked_editing.h"

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

std::vector<Range> linkedEditingRanges(const Document& document, Position cursor) {
  const auto construct = document.frontend().ide().constructAt(document, cursor);
  if (!construct || !construct->atCursor.name || !construct->atCursor.name->holds(cursor))
    return {};
  const std::string name = document.text().slice(*construct->atCursor.name);
  std::vector<Range> ranges;
  for (const ConstructWord& word : construct->words) {
    if (word.name && document.text().slice(*word.name) == name) ranges.push_back(*word.name);
  }
  if (ranges.size() < 2) ranges.clear();
  return ranges;
}

}  // namespace polyasm
