#include "lexer/integer.h"

#include <boost/multiprecision/cpp_int.hpp>

namespace polyasm {

namespace {

using Big = boost::multiprecision::cpp_int;

Big magnitudeOf(const std::vector<uint8_t>& digits, unsigned radix) {
  Big magnitude;
  for (const uint8_t digit : digits) {
    magnitude *= radix;
    magnitude += digit;
  }
  return magnitude;
}

}  // namespace

std::optional<std::string> exactDecimal(bool negative, const std::vector<uint8_t>& digits,
                                        unsigned radix) {
  if (digits.size() > kMaxExactDigits) return std::nullopt;
  const Big magnitude = magnitudeOf(digits, radix);
  return (negative && !magnitude.is_zero() ? "-" : "") + magnitude.str();
}

std::optional<std::vector<uint8_t>> convertDigits(const std::vector<uint8_t>& digits, unsigned from,
                                                  unsigned to) {
  if (digits.size() > kMaxExactDigits) return std::nullopt;
  // Dividing by the largest power that fits a word takes many digits at a time.
  uint64_t power = 1;
  unsigned digitsInPower = 0;
  for (; power <= kHugeMagnitude / to; ++digitsInPower) power *= to;

  std::vector<uint8_t> lowFirst;
  for (Big rest = magnitudeOf(digits, from); !rest.is_zero(); rest /= power) {
    auto chunk = static_cast<uint64_t>(rest % power);
    for (unsigned i = 0; i < digitsInPower; ++i, chunk /= to)
      lowFirst.push_back(static_cast<uint8_t>(chunk % to));
  }
  while (!lowFirst.empty() && lowFirst.back() == 0) lowFirst.pop_back();
  return std::vector(lowFirst.rbegin(), lowFirst.rend());
}

}  // namespace polyasm
