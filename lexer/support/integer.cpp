#include "lexer/support/integer.h"

#include <boost/multiprecision/cpp_int.hpp>

namespace polyasm {

namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

template <class Digit>
Big magnitudeOf(const std::vector<Digit>& digits, unsigned radix) {
  Big magnitude;
  for (const Digit digit : digits) {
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

std::optional<std::string> exactNumber(bool negative, const std::vector<int8_t>& digits,
                                       unsigned radix, int64_t exponent) {
  const auto power = static_cast<uint64_t>(std::abs(exponent));
  if (digits.size() > kMaxExactDigits || power > kMaxExactDigits) return std::nullopt;
  const Big scale = pow(Big(radix), static_cast<unsigned>(power));
  Big numerator = magnitudeOf(digits, radix) * (negative ? -1 : 1);
  if (exponent >= 0) return (numerator * scale).str();
  const Big common = gcd(numerator, scale);
  const Big denominator = scale / common;
  numerator /= common;

  // The decimal expansion is finite if the denominator divides some power of ten. If it does, it
  // divides ten to the power of its own bit length.
  const auto places = static_cast<unsigned>(msb(denominator));
  const Big shift = pow(Big(10), places);
  if (shift % denominator != 0) return numerator.str() + "/" + denominator.str();
  std::string decimal = (abs(numerator) * (shift / denominator)).str();
  if (decimal.size() <= places) decimal.insert(0, places + 1 - decimal.size(), '0');
  decimal.insert(decimal.size() - places, ".");
  decimal.erase(decimal.find_last_not_of('0') + 1);
  if (decimal.ends_with('.')) decimal.pop_back();
  return (numerator < 0 ? "-" : "") + decimal;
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
