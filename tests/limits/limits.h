// What the tests of the limits share.
#pragma once

#include <string>
#include <string_view>

namespace polyasm::test {

inline constexpr size_t kMemoryCap = size_t{2} << 30U;

inline std::string times(std::string_view piece, size_t count) {
  std::string text;
  text.reserve(piece.size() * count);
  for (; count > 0; --count) text += piece;
  return text;
}

}  // namespace polyasm::test
