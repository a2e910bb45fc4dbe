// How tightly signs bind. Lower is tighter, and equals group to the right.
#pragma once

#include <string_view>

namespace polyasm::monogram {

inline constexpr int kLoosest = 1000;

/// Also for the `(` and `[` of a call.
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
  // The two signs that the reference lacks bind less tightly than the others, but before any infix.
  if (rank == std::string_view::npos) return 195;
  return 40 + 10 * static_cast<int>(rank) - (sign.size() > 1 && sign[1] == sign[0] ? 1 : 0);
}

constexpr bool canBeInfix(std::string_view sign) { return sign != "</" && sign != "/>"; }
constexpr bool canBePrefix(std::string_view sign) {
  return canBeInfix(sign) && sign != ":" && sign != "." && sign != "<";
}

}  // namespace polyasm::monogram
