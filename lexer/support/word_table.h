// Fast look-up in a fixed list of words, such as a dialect's mnemonics.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lexer/support/hash.h"

namespace polyasm {

/// A hash table of fixed words, made at compile time: `constexpr WordTable kTable(kWords);`
template <size_t N>
class WordTable {
 public:
  constexpr explicit WordTable(const std::array<std::string_view, N>& words) : words_(words) {
    for (size_t index = 0; index < N; ++index) {
      size_t slot = firstSlot(words[index]);
      while (slots_[slot] != 0) slot = (slot + 1) % kSlots;
      slots_[slot] = static_cast<uint16_t>(index + 1);
    }
  }

  /// The word's index in the list that the table was made from.
  constexpr std::optional<size_t> find(std::string_view word) const {
    for (size_t slot = firstSlot(word); slots_[slot] != 0; slot = (slot + 1) % kSlots) {
      if (words_[slots_[slot] - 1] == word) return slots_[slot] - 1;
    }
    return std::nullopt;
  }

 private:
  static constexpr size_t kSlots = std::bit_ceil(4 * N);

  static constexpr size_t firstSlot(std::string_view word) {
    size_t hash = 0;
    for (const char byte : word) hash = hash * 31 + static_cast<unsigned char>(byte);
    return hash % kSlots;
  }

  std::array<std::string_view, N> words_;
  /// Each slot holds a word's index plus 1, or 0 if it is free.
  std::array<uint16_t, kSlots> slots_{};
};

}  // namespace polyasm
