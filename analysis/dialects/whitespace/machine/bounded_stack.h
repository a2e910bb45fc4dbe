// The storage of the machine's two stacks.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>

namespace polyasm::whitespace {

/// A stack with a limit. Unlike a vector, it lets its user write above the top and then move the
/// top there, and it never touches memory that is not yet needed.
template <class Item>
class BoundedStack {
 public:
  explicit BoundedStack(size_t limit) : limit_(limit) {}

  size_t size() const { return size_; }
  size_t limit() const { return limit_; }
  /// From the bottom up.
  std::span<Item> items() const { return {storage_.get(), size_}; }
  /// The items, and the room above them.
  std::span<Item> storage() const { return {storage_.get(), capacity_}; }
  /// The top is item 0.
  Item& fromTop(size_t index) const {
    assert(index < size_);
    return storage_[size_ - 1 - index];
  }

  /// Makes room for so many more items, unless that would pass the limit.
  bool makeRoom(size_t count) { return count <= capacity_ - size_ || grow(size_ + count); }

  /// There must be room.
  void push(Item item) {
    resize(size_ + 1);
    fromTop(0) = item;
  }
  void drop(size_t count) { resize(size_ - count); }
  void resize(size_t size) {
    assert(size <= capacity_);
    size_ = size;
  }

 private:
  bool grow(size_t needed) {
    if (needed > limit_) return false;
    constexpr size_t kLeastCapacity = 512;
    const size_t capacity = std::min(std::max({needed, kLeastCapacity, 4 * capacity_}), limit_);
    auto larger = std::make_unique_for_overwrite<Item[]>(capacity);
    std::ranges::copy(items(), larger.get());
    storage_ = std::move(larger);
    capacity_ = capacity;
    return true;
  }

  std::unique_ptr<Item[]> storage_;
  size_t size_ = 0;
  size_t capacity_ = 0;
  size_t limit_;
};

}  // namespace polyasm::whitespace
