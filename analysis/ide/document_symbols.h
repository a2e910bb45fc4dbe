// The outline of a document: its scopes, labels, functions and the like, nested by their ranges.
#pragma once

#include <optional>
#include <vector>
#include "analysis/names/outline_item.h"

namespace polyasm {

class Document;

/// Its title is never empty, and a heading's range includes the code that it heads.
struct OutlineEntry : OutlineItem {
  /// The index of the entry that holds it.
  std::optional<size_t> parent;
};

/// The stored items, with the range of each heading extended over the code that it heads.
std::vector<OutlineItem> outlineItemsWithBodies(const Document& document);

/// The entries in the order of the text. Each comes before the entries that it holds.
std::vector<OutlineEntry> outline(const Document& document);

/// The index of the innermost entry that holds the position.
std::optional<size_t> entryAround(const std::vector<OutlineEntry>& entries, Position position);

}  // namespace polyasm
