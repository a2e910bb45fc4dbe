// Hashing for the tables of names.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace polyasm {

/// Names are short, so this reads them a machine word at a time and is meant to be inlined.
inline uint64_t hashOf(std::string_view text, uint64_t seed = 0) {
  const auto read = [&]<class Word>(Word word, size_t at) -> uint64_t {
    std::memcpy(&word, text.data() + at, sizeof word);
    return word;
  };
  const auto mix = [](uint64_t bits) {
    bits *= 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 32U) * 0xD6E8FEB86659FD93;
    return bits ^ bits >> 32U;
  };
  const size_t size = text.size();
  uint64_t hash = (seed << 32U | size) * 0xFF51AFD7ED558CCD;
  if (size >= 8) {
    for (size_t at = 0; at + 8 < size; at += 8) hash = mix(hash ^ read(uint64_t{}, at));
    return mix(hash ^ read(uint64_t{}, size - 8));
  }
  if (size >= 4) return mix(hash ^ (read(uint32_t{}, 0) << 32U | read(uint32_t{}, size - 4)));
  if (size == 0) return mix(hash);
  return mix(hash ^ (read(uint8_t{}, 0) << 16U | read(uint8_t{}, size / 2) << 8U |
                     read(uint8_t{}, size - 1)));
}

/// Lets a table of strings be searched by views.
struct TextHash {
  using is_transparent = void;
  size_t operator()(std::string_view text) const { return static_cast<size_t>(hashOf(text)); }
};

}  // namespace polyasm
