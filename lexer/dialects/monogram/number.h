// Monogram's numbers: any radix, fractions, exponents, balanced ternary and the non-finite ones.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm::monogram {

struct Number {
  enum class Flaw : uint8_t {
    None,
    BadRadix,
    NoDigits,
    BadDigit,
    NoFraction,
    NoExponent,
    BadNonFinite
  };
  enum class Sort : uint8_t { Finite, Infinity, Nullity };

  /// The length of the token. A flawed number includes the letters and digits that touch it.
  size_t length = 0;
  Flaw flaw = Flaw::None;
  /// The offset at which reading failed.
  size_t flawAt = 0;
  Sort sort = Sort::Finite;
  bool negative = false;
  unsigned radix = 10;
  /// Balanced ternary, whose digit `T` is -1.
  bool balanced = false;
  /// The digits as they are written, with any underscores. The exponent includes its sign.
  std::string_view whole;
  std::string_view fraction;
  std::string_view exponent;
};

/// Whether `text` starts with a number, perhaps signed.
bool startsWithNumber(std::string_view text);

/// Reads the number that `text` starts with.
Number readNumber(std::string_view text);

/// The value as `exactNumber` writes it, or `inf`, `-inf` or `nan`. Nothing if the number is flawed
/// or has too many digits.
std::optional<std::string> exactValue(const Number& number);

}  // namespace polyasm::monogram
