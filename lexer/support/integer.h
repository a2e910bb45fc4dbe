// The values of integer literals. Checks use a magnitude that saturates, which costs nothing;
// the exact value is worked out only where it is shown.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace polyasm {

/// Stands for itself and everything larger.
inline constexpr uint64_t kHugeMagnitude = std::numeric_limits<uint64_t>::max();

/// Conversion takes quadratic time, so a longer literal is given no exact value.
inline constexpr size_t kMaxExactDigits = 20000;

constexpr uint64_t appendDigit(uint64_t magnitude, unsigned radix, unsigned digit) {
  const bool overflows = __builtin_mul_overflow(magnitude, radix, &magnitude) ||
                         __builtin_add_overflow(magnitude, digit, &magnitude);
  return overflows ? kHugeMagnitude : magnitude;
}

/// The decimal spelling of the integer with these digit values, most significant first.
std::optional<std::string> exactDecimal(bool negative, const std::vector<uint8_t>& digits,
                                        unsigned radix);

/// The digits, which may be negative, times the radix to the power of `exponent`: as a decimal if
/// that ends, and otherwise as a fraction such as `1/3`. Nothing if either has too many digits.
std::optional<std::string> exactNumber(bool negative, const std::vector<int8_t>& digits,
                                       unsigned radix, int64_t exponent);

/// The magnitude's digit values in another radix, from 2 up, without leading zeros: none for 0.
std::optional<std::vector<uint8_t>> convertDigits(const std::vector<uint8_t>& digits, unsigned from,
                                                  unsigned to);

}  // namespace polyasm
