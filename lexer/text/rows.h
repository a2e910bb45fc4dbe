#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace polyasm {

/// A list of short lists, one for each line of a page, kept in two flat arrays. The empty rows at
/// the end take no room, so filling the rows in order only appends.
/// `UsualItems` is what a page of usual lines holds.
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
    if (items_.capacity() > items_.size() + items_.size() / 8) items_.shrink_to_fit();
  }

 private:
  static constexpr size_t kUsualRows = 66;

  void append(uint32_t row, std::span<const Item> items) {
    if (items.empty()) return;
    if (ends_.empty()) {
      ends_.reserve(kUsualRows);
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
