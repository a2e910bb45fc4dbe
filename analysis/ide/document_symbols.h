#pragma once

#include <optional>
#include <vector>
#include "analysis/names/outline_item.h"

namespace polyasm {

class Document;

/// Its title is never empty, and its range is whole.
struct OutlineEntry : OutlineItem {
  /// The index of the entry that holds it.
  std::optional<size_t> parent;
};

/// In the order of the text, an entry before those that it holds.
std::vector<OutlineEntry> outline(const Document& document);

/// The index of the innermost entry that holds the position.
std::optional<size_t> entryAround(const std::vector<OutlineEntry>& entries, Position position);

}  // namespace polyasm
