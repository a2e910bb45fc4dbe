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

/// A magnitude saturates here, so this also stands for every larger value.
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

/// The value of the digits, which may be negative, times the radix to the power of `exponent`. It
/// is a decimal such as `0.25` if that is exact, and otherwise a fraction such as `1/3`. Nothing if
/// it has too many digits.
std::optional<std::string> exactNumber(bool negative, const std::vector<int8_t>& digits,
                                       unsigned radix, int64_t exponent);

/// Converts digit values to another radix of at least 2. The result has no leading zeros, so it is
/// empty for 0.
std::optional<std::vector<uint8_t>> convertDigits(const std::vector<uint8_t>& digits, unsigned from,
                                                  unsigned to);

}  // namespace polyasm
