#include "lexer/dialects/nuvm/literal.h"

#include <vector>

#include "lexer/support/ascii.h"
#include "lexer/support/integer.h"

namespace polyasm::nuvm {
namespace {

struct Numeral {
  bool negative;
  unsigned radix;
  std::string_view digits;
};

Numeral split(std::string_view text) {
  if (text.starts_with('-')) return {true, 10, text.substr(1)};
  if (text.starts_with("0x")) return {false, 16, text.substr(2)};
  return {false, 10, text};
}

}  // namespace

Integer readInteger(std::string_view text) {
  const Numeral numeral = split(text);
  uint64_t magnitude = 0;
  for (const char digit : numeral.digits) {
    magnitude = appendDigit(magnitude, numeral.radix, alphanumericValue(digit));
  }
  return {numeral.negative, magnitude};
}

std::optional<std::string> exactValue(std::string_view text) {
  const Numeral numeral = split(text);
  std::vector<uint8_t> digits;
  for (const char digit : numeral.digits) {
    digits.push_back(static_cast<uint8_t>(alphanumericValue(digit)));
  }
  return exactDecimal(numeral.negative, digits, numeral.radix);
}

StringLiteral readString(std::string_view text) {
  StringLiteral literal;
  for (size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '"') {
      literal.end = at + 1;
      break;
    }
    // An escaped CRLF is one line break, so that a file means the same with either line end.
    if (text[at] == '\\') at += text.substr(at + 1).starts_with("\r\n") ? 2 : 1;
    if (at < text.size()) literal.value += text[at];
  }
  return literal;
}

}  // namespace polyasm::nuvm
