#include "lexer/dialects/dauug36/number.h"

#include <algorithm>
#include <array>
#include <vector>

#include "lexer/support/integer.h"

namespace polyasm::dauug36 {
namespace {

constexpr unsigned kMaxRadix = 64;

constexpr auto kDigitValues = [] {
  std::array<uint8_t, 256> values{};
  values.fill(kMaxRadix);
  for (uint8_t value = 0; value < kMaxRadix; ++value) values[kDigitCharacters[value]] = value;
  return values;
}();

/// The radix that the text after a backtick names, or 0 if it names none.
unsigned radixOf(std::string_view suffix) {
  std::string name(suffix);
  std::erase(name, '_');
  if (name.size() == 1) {
    constexpr std::array kAbbreviated = {1U, 2U, 8U, 10U, 16U, 64U};
    const size_t abbreviation = std::string_view("ubodht").find(name.front());
    if (abbreviation != std::string_view::npos) return kAbbreviated[abbreviation];
  }
  if (!kDigits.spans(name)) return 0;
  uint64_t radix = 0;
  for (const char digit : name) radix = appendDigit(radix, 10, digitValue(digit));
  return radix <= kMaxRadix ? static_cast<unsigned>(radix) : 0;
}

}  // namespace

unsigned digitValue(char digit) { return kDigitValues[static_cast<unsigned char>(digit)]; }

Number readNumber(std::string_view text) {
  Number number;
  const auto flawed = [&](Number::Flaw flaw, size_t begin, size_t end) {
    number.flaw = flaw;
    number.flawBegin = begin;
    number.flawEnd = end;
    return number;
  };

  const bool tilde = text.starts_with('~');
  const size_t first = tilde ? 1 : 0;
  const size_t mark = std::min(text.find('`'), text.size());
  if (text.find_first_not_of('_', first) >= mark) {
    return flawed(Number::Flaw::NoDigits, 0, text.size());
  }
  if (mark + 1 == text.size()) return flawed(Number::Flaw::MissingRadix, mark, text.size());
  if (mark < text.size()) number.radix = radixOf(text.substr(mark + 1));
  if (number.radix == 0) return flawed(Number::Flaw::BadRadix, mark + 1, text.size());

  // Radix 1 has the digits 0 and 1, and its value is the count of ones.
  const unsigned digitCount = std::max(number.radix, 2U);
  for (size_t at = first; at < mark; ++at) {
    if (text[at] == '_') continue;
    const unsigned digit = digitValue(text[at]);
    if (digit >= digitCount) {
      const bool dollar = number.radix == kMaxRadix;
      return flawed(dollar ? Number::Flaw::Dollar : Number::Flaw::BadDigit, at, at + 1);
    }
    number.magnitude = appendDigit(number.magnitude, number.radix, digit);
  }
  number.negative = tilde && number.magnitude != 0;
  return number;
}

std::optional<std::string> exactValue(std::string_view text) {
  const Number number = readNumber(text);
  if (number.flaw != Number::Flaw::None) return std::nullopt;
  std::vector<uint8_t> digits;
  for (const char digit : text.substr(0, text.find('`'))) {
    if (digitValue(digit) < kMaxRadix) digits.push_back(static_cast<uint8_t>(digitValue(digit)));
  }
  return exactDecimal(number.negative, digits, number.radix);
}

}  // namespace polyasm::dauug36
