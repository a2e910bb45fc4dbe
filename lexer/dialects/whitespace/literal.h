// The values of Whitespace assembly's integers, characters and strings.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

struct Integer {
  enum class Flaw : uint8_t { None, NoDigits, BadDigit, TrailingUnderscore };

  Flaw flaw = Flaw::None;
  /// The offset of the character at fault.
  size_t flawAt = 0;
  /// `+`, `-` or 0.
  char sign = 0;
  unsigned radix = 10;
  /// Without the sign and the mark of the radix, but with any underscores.
  std::string_view digits;
  /// Saturates at `kHugeMagnitude`.
  uint64_t magnitude = 0;
  /// The traits that a flavour needs to read it, except for `kLeadingZeros`.
  Traits needs = 0;

  bool hasLeadingZero() const { return digits.size() > 1 && digits[0] == '0'; }
};

/// `text` is that of a number token. Of `traits`, only `kSuffixRadixes` matters.
Integer readInteger(std::string_view text, Traits traits);

// These give nothing for an integer that is flawed or has more than `kMaxExactDigits`.

std::optional<std::string> exactValue(const Integer& integer);
/// The sign and bits as `S` and `T`. Only binary keeps its leading zeros.
std::optional<std::string> encodingOf(const Integer& integer);

struct Quoted {
  std::u32string value;
  bool closed = false;
  /// A backslash stands before a character to which the flavour gives no sure meaning. That is
  /// taken for itself.
  bool hasUnknownEscape = false;
};

/// `text` is that of a character or string token, which may start with a sign.
Quoted readQuoted(std::string_view text, const Flavour& flavour);

/// The text without its quotes if it has both, and otherwise unchanged.
std::string_view unquoted(std::string_view text);

}  // namespace polyasm::whitespace
