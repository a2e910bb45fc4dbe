// Writes integers in a dialect's notations, for hovers and refactorings.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace polyasm {

/// A way to write an integer, such as hexadecimal with the prefix `0x`.
struct Notation {
  std::string_view name;
  unsigned radix;
  std::string_view prefix;
  std::string_view suffix;
  /// In order of value.
  std::string_view digits = "0123456789abcdef";
  /// Empty if the notation cannot write a negative number.
  std::string_view minus = "-";
  /// Whether the suffix alone marks a number. Otherwise one without a prefix must start with a
  /// decimal digit, as in `0ffh`.
  bool mayStartWithLetter = false;
};

/// The integer with this decimal spelling; nothing if the notation cannot write it.
std::optional<std::string> writeInteger(std::string_view decimal, const Notation& notation);

/// A note for a hover, such as "Decimal 255, hexadecimal 0xff".
std::string listNotations(std::string_view decimal, std::span<const Notation> notations);

}  // namespace polyasm
