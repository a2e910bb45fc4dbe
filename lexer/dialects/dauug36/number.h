// Reads the numbers of Dauug|36, such as 1_071, ~5 and ff`h. A tilde makes a number negative, and a
// radix other than 10 follows a backtick.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "lexer/support/ascii.h"

namespace polyasm::dauug36 {

/// The 64 digits, in order of value.
inline constexpr std::string_view kDigitCharacters =
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.";
inline constexpr ByteSet kWordCharacters = ByteSet(kDigitCharacters) | ByteSet("_");

// The magnitudes that 36 bits can hold.
inline constexpr uint64_t kMostNegative = uint64_t{1} << 35U;
inline constexpr uint64_t kMostSigned = kMostNegative - 1;
inline constexpr uint64_t kMostUnsigned = (uint64_t{1} << 36U) - 1;

struct Number {
  enum class Flaw : uint8_t {
    None,
    NoDigits,
    MissingRadix,
    BadRadix,
    BadDigit,
    /// A `$` in radix 64, which leaves the value unknown.
    Dollar,
  };

  Flaw flaw = Flaw::None;
  /// The offsets in the text of the part that is at fault.
  size_t flawBegin = 0;
  size_t flawEnd = 0;
  unsigned radix = 10;
  bool negative = false;
  /// A value that is too large becomes `kHugeMagnitude`.
  uint64_t magnitude = 0;

  bool fitsWord() const { return magnitude <= (negative ? kMostNegative : kMostUnsigned); }
  /// Whether the number has no flaw and fits.
  bool isGood() const { return flaw == Flaw::None && fitsWord(); }
  /// The 36 bits, in two's complement.
  uint64_t word() const { return (negative ? 0 - magnitude : magnitude) & kMostUnsigned; }
};

/// The value of a digit, or 64 for any other character.
unsigned digitValue(char digit);

/// `text` is that of a `Kind::Number` token.
Number readNumber(std::string_view text);

/// The exact value in decimal, or nothing if the number has a flaw or more than `kMaxExactDigits`
/// digits.
std::optional<std::string> exactValue(std::string_view text);

}  // namespace polyasm::dauug36
