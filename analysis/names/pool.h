// Storage for many small items that refer to each other, and lists that are linked through them.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace polyasm {

/// Items named by 32-bit ids, half the size of pointers. References stay valid as the pool grows.
/// `Id` is an enumeration whose value 0, `None`, names nothing.
template <class Id, class Item>
class Pool {
 public:
  Item& operator[](Id id) { return (*blocks_[blockOf(id)])[slotOf(id)]; }
  const Item& operator[](Id id) const { return (*blocks_[blockOf(id)])[slotOf(id)]; }

  uint32_t size() const { return issued_ - static_cast<uint32_t>(free_.size()); }

  /// The highest id that was ever given out.
  uint32_t issued() const { return issued_; }

  /// The new item has its default value.
  Id add() {
    if (free_.empty()) {
      const auto id = static_cast<Id>(++issued_);
      if (blockOf(id) == blocks_.size()) blocks_.push_back(std::make_unique<Block>());
      return id;
    }
    const Id id = free_.back();
    free_.pop_back();
    return id;
  }

  void remove(Id id) {
    (*this)[id] = Item{};
    free_.push_back(id);
  }

 private:
  static constexpr uint32_t kBlockItems = 256;
  using Block = std::array<Item, kBlockItems>;

  static uint32_t blockOf(Id id) { return static_cast<uint32_t>(id) / kBlockItems; }
  static uint32_t slotOf(Id id) { return static_cast<uint32_t>(id) % kBlockItems; }

  std::vector<std::unique_ptr<Block>> blocks_;
  std::vector<Id> free_;
  uint32_t issued_ = 0;
};

/// Puts an item at the head of a list that is linked through `previous` and `next`.
template <class Id, class Item>
void link(Pool<Id, Item>& pool, Id& head, Id id) {
  pool[id].previous = Id::None;
  pool[id].next = head;
  if (head != Id::None) pool[head].previous = id;
  head = id;
}

template <class Id, class Item>
void unlink(Pool<Id, Item>& pool, Id& head, Id id) {
  const Item& item = pool[id];
  (item.previous == Id::None ? head : pool[item.previous].next) = item.next;
  if (item.next != Id::None) pool[item.next].previous = item.previous;
}

}  // namespace polyasm
