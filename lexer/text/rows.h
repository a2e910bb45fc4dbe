// Compact storage for the items of each line in a page, such as its tokens.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "lexer/text/line_rope.h"

namespace polyasm {

/// A list of short lists, one for each line of a page, kept in two flat arrays. The empty rows at
/// the end take no room, so filling the rows in order only appends.
/// Room for `UsualItems` is reserved when the first item arrives.
template <class Item, size_t UsualItems>
class Rows {
 public:
  std::span<const Item> operator[](uint32_t row) const {
    if (row >= ends_.size()) return {};
    return {items_.data() + start(row), ends_[row] - start(row)};
  }

  Item& at(uint32_t row, uint32_t index) { return items_[start(row) + index]; }

  void replace(uint32_t row, std::span<const Item> items) {
    if (row >= ends_.size()) return append(row, items);
    const uint32_t oldSize = ends_[row] - start(row);
    const auto newSize = static_cast<uint32_t>(items.size());
    const uint32_t shared = std::min(oldSize, newSize);
    const auto rest = std::copy_n(items.begin(), shared, items_.begin() + start(row));
    if (newSize == oldSize) return;
    if (newSize > oldSize) {
      items_.insert(rest, items.begin() + shared, items.end());
    } else {
      items_.erase(rest, rest + (oldSize - shared));
    }
    for (uint32_t& end : std::span(ends_).subspan(row)) end += newSize - oldSize;
  }

  /// Gives back spare room, if there is much of it.
  void compact() {
    shrink(items_);
    shrink(ends_);
  }

 private:
  template <class Element>
  static void shrink(std::vector<Element>& list) {
    if (list.capacity() > list.size() + list.size() / 8) list.shrink_to_fit();
  }

  void append(uint32_t row, std::span<const Item> items) {
    if (items.empty()) return;
    if (ends_.empty()) {
      ends_.reserve(kPageLines);
      items_.reserve(UsualItems);
    }
    while (ends_.size() < row) ends_.push_back(static_cast<uint32_t>(items_.size()));
    items_.insert(items_.end(), items.begin(), items.end());
    ends_.push_back(static_cast<uint32_t>(items_.size()));
  }

  uint32_t start(uint32_t row) const { return row == 0 ? 0 : ends_[row - 1]; }

  std::vector<Item> items_;
  std::vector<uint32_t> ends_;
};

}  // namespace polyasm
