// Makes the body of a long form for the property tests.
#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace polyasm::test {

/// Repeats `item` twelve times, with varying digits for `{0}`, `{1}` and `{2}`. The copies then
/// define and use each other's names in every order.
inline std::string repeatWithDigits(std::string_view item) {
  std::string text;
  for (int i = 0; i < 12; ++i)
    text += fmt::format(fmt::runtime(item), i % 7, i * 3 % 10, 9 - i % 5);
  return text;
}

}  // namespace polyasm::test
