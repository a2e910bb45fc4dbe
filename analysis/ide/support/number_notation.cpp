#include "analysis/ide/support/number_notation.h"

#include <fmt/core.h>

#include "lexer/support/ascii.h"
#include "lexer/support/integer.h"

namespace polyasm {

std::optional<std::string> writeInteger(std::string_view decimal, const Notation& notation) {
  const bool negative = decimal.starts_with('-');
  decimal.remove_prefix(negative ? 1 : 0);
  if (!kDigits.spans(decimal) || (negative && notation.minus.empty())) return std::nullopt;
  std::vector<uint8_t> values;
  for (const char digit : decimal) values.push_back(static_cast<uint8_t>(alphanumericValue(digit)));
  const auto converted = convertDigits(values, 10, notation.radix);
  if (!converted) return std::nullopt;
  std::string digits;
  for (const uint8_t value : *converted) digits += notation.digits[value];
  const bool needsZero =
      digits.empty() ||
      (notation.prefix.empty() && !notation.mayStartWithLetter && !kDigits.contains(digits[0]));
  return fmt::format("{}{}{}{}{}", negative ? notation.minus : "", notation.prefix,
                     needsZero ? "0" : "", digits, notation.suffix);
}

std::string listNotations(std::string_view decimal, std::span<const Notation> notations) {
  constexpr size_t kLongest = 200;
  std::string list;
  for (const Notation& notation : notations) {
    const auto written = writeInteger(decimal, notation);
    if (written && (written->size() <= kLongest || notation.radix == 10))
      list += fmt::format("{}{} {}", list.empty() ? "" : ", ", notation.name, *written);
  }
  if (!list.empty()) list[0] = toUpper(list[0]);
  return list;
}

}  // namespace polyasm
