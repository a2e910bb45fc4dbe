// How tightly operators bind. A sign's first character decides, and a sign that repeats it, such as
// `**`, binds a little more tightly. A lower number is tighter, and equals group to the right.
#pragma once

#include <string_view>

namespace polyasm::monogram {

/// Looser than any operator.
inline constexpr int kLoosest = 1000;

/// Also gives the precedence of the `(` or `[` of a call.
constexpr int infixPrecedence(std::string_view sign) {
  constexpr std::string_view kPostfix = ".([";
  constexpr std::string_view kInfix = "*/%+-<>~!&^|?:=";
  const int repeat = sign.size() > 1 && sign[1] == sign[0] ? 1 : 0;
  if (const size_t rank = kPostfix.find(sign[0]); rank != std::string_view::npos)
    return 10 + 10 * static_cast<int>(rank) - repeat;
  const size_t rank = kInfix.find(sign[0]);
  return 200 + 10 * static_cast<int>(rank == std::string_view::npos ? kInfix.size() : rank) -
         repeat;
}

constexpr int prefixPrecedence(std::string_view sign) {
  constexpr std::string_view kPrefix = ".*/%-+<>~!&^|?:=";
  const size_t rank = kPrefix.find(sign[0]);
  // The reference lacks `$` and `@`. They bind more loosely than the other prefixes, but more
  // tightly than `*` and the infix signs after it.
  if (rank == std::string_view::npos) return 195;
  return 40 + 10 * static_cast<int>(rank) - (sign.size() > 1 && sign[1] == sign[0] ? 1 : 0);
}

constexpr bool canBeInfix(std::string_view sign) { return sign != "</" && sign != "/>"; }
constexpr bool canBePrefix(std::string_view sign) {
  return canBeInfix(sign) && sign != ":" && sign != "." && sign != "<";
}

}  // namespace polyasm::monogram
