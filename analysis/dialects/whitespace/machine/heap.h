// The machine's heap, in which any integer is an address.
#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/machine/big_integers.h"
#include "analysis/dialects/whitespace/machine/value.h"

namespace polyasm::whitespace {

/// The cells from 0 up to `kDenseCells` lie in pages, which are allocated when first needed and
/// never move. All others are in a hash table. A cell that does not exist yet counts as 0.
class Heap {
 public:
  static constexpr size_t kDenseCells = size_t{1} << 26U;
  static constexpr size_t kPageCells = 2048;
  using Page = std::array<Value, kPageCells>;

  /// A copy of all cells.
  struct Contents {
    /// Each with its number.
    std::vector<std::pair<size_t, Page>> pages;
    /// Addresses and values.
    std::vector<std::pair<Value, Value>> sparse;
  };

  Heap(BigIntegers& integers, size_t sparseLimit);

  static bool isDense(Value address) { return static_cast<uint64_t>(address.word()) < kDenseCells; }

  /// Null if the cell does not exist yet.
  Value* find(Value address) {
    const auto index = static_cast<uint64_t>(address.word());
    if (index / kPageCells >= pageCount_) [[unlikely]]
      return findSparse(address);
    Page* page = pages_[static_cast<size_t>(index / kPageCells)].get();
    return page == nullptr ? nullptr : &(*page)[index % kPageCells];
  }

  Value load(Value address) {
    const Value* cell = find(address);
    return cell == nullptr ? Value::ofWord(0) : *cell;
  }

  /// Makes the cell if need be. Throws a `Fault` if that would pass the limit.
  Value& cellAt(Value address);

  /// Visits the cells that are not 0, in order of address.
  void forEachCell(const std::function<void(Value address, Value value)>& visit) const;

  /// Marks the big integers among the addresses and the values.
  void mark() const;

  Contents contents() const;
  size_t bytesOfContents() const;
  /// The contents must be this heap's, and the big integers as they were then. No page moves.
  void restore(const Contents& contents);

 private:
  struct AddressHash {
    size_t operator()(Value address) const { return integers->hash(address); }

    const BigIntegers* integers;
  };

  struct SameAddress {
    bool operator()(Value left, Value right) const {
      return left.isWord() ? left.word() == right.word() : integers->compare(left, right) == 0;
    }

    const BigIntegers* integers;
  };

  Value* findSparse(Value address);
  size_t allocatedPages() const;

  BigIntegers& integers_;
  size_t sparseLimit_;
  std::vector<std::unique_ptr<Page>> pages_;
  /// The size of `pages_`, which `find` would otherwise work out each time.
  size_t pageCount_ = 0;
  tsl::robin_map<Value, Value, AddressHash, SameAddress> sparse_;
};

}  // namespace polyasm::whitespace
