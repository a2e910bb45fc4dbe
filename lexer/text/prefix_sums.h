// Running totals that can be changed and searched in logarithmic time.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace polyasm {

/// Running totals over a list whose entries each hold `N` counts: a Fenwick tree. All but `assign`
/// take logarithmic time.
template <size_t N>
class PrefixSums {
 public:
  using Counts = std::array<uint32_t, N>;

  void assign(std::vector<Counts> entries) {
    tree_ = std::move(entries);
    for (size_t i = 0; i < tree_.size(); ++i) {
      const size_t parent = i | (i + 1);
      if (parent >= tree_.size()) continue;
      for (size_t count = 0; count < N; ++count) tree_[parent][count] += tree_[i][count];
    }
  }

  void change(size_t index, const Counts& from, const Counts& to) {
    for (; index < tree_.size(); index |= index + 1) {
      for (size_t count = 0; count < N; ++count) tree_[index][count] += to[count] - from[count];
    }
  }

  uint32_t sumBefore(size_t count, size_t index) const {
    uint32_t sum = 0;
    for (; index > 0; index &= index - 1) sum += tree_[index - 1][count];
    return sum;
  }

  struct Found {
    /// This is the size of the list if `nth` is not less than the total.
    size_t index;
    uint32_t remainder;
  };

  /// The entry that holds the `nth` thing counted, from 0, and its number within that entry.
  Found find(size_t count, uint32_t nth) const {
    size_t index = 0;
    for (size_t step = std::bit_floor(tree_.size()); step > 0; step /= 2) {
      if (index + step > tree_.size() || tree_[index + step - 1][count] > nth) continue;
      index += step;
      nth -= tree_[index - 1][count];
    }
    return {index, nth};
  }

 private:
  std::vector<Counts> tree_;
};

}  // namespace polyasm
