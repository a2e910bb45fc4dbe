#include "lexer/dialects/sexp/literal.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "lexer/support/ascii.h"

namespace polyasm::sexp {
namespace {

constexpr std::string_view kEscapeNames = "\\\"ntrv$";
constexpr std::string_view kEscapeMeanings = "\\\"\n\t\r\v$";

/// Removes the leading digits, each of which one underscore may follow. Returns whether it found
/// any.
bool takeDigits(std::string_view& text, const ByteSet& digits) {
  const size_t size = text.size();
  while (!text.empty() && digits.contains(text[0]))
    text.remove_prefix(text.substr(1).starts_with('_') ? 2 : 1);
  return text.size() < size;
}

/// Removes the first byte if it is one of `anyOf`, and returns whether it was.
bool take(std::string_view& text, std::string_view anyOf) {
  const bool found = !text.empty() && anyOf.find(text[0]) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

}  // namespace

bool isNumber(std::string_view atom) {
  static constexpr ByteSet kStarts = kDigits | ByteSet("+-.iInN");
  if (!kStarts.contains(atom.front())) return false;
  take(atom, "+-");
  if (atom.empty() || (!kDigits.contains(atom[0]) && atom[0] != '.'))
    return equalsIgnoringCase(atom, "inf") || equalsIgnoringCase(atom, "nan");
  const bool hexadecimal = atom.starts_with("0x") || atom.starts_with("0X");
  atom.remove_prefix(hexadecimal ? 2 : 0);
  const ByteSet& digits = hexadecimal ? kHexDigits : kDigits;
  const bool whole = takeDigits(atom, digits);
  const bool fraction = take(atom, ".") && takeDigits(atom, digits);
  if (!whole && !fraction) return false;
  if (!take(atom, hexadecimal ? "pP" : "eE")) return atom.empty() && !hexadecimal;
  take(atom, "+-");
  return takeDigits(atom, kDigits) && atom.empty();
}

std::string numberValue(std::string_view number) {
  std::string plain(number);
  std::erase(plain, '_');
  std::string_view digits = plain;
  const bool negative = digits.starts_with('-');
  take(digits, "+-");
  if (!kDigits.spans(digits)) return fmt::format("{}", std::strtod(plain.c_str(), nullptr));
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  return (negative && digits != "0" ? "-" : "") + std::string(digits);
}

size_t escapeLength(std::string_view text) {
  if (text.size() >= 4 && text[1] == 'x' && kHexDigits.spans(text.substr(2, 2))) return 4;
  return text.size() >= 2 && kEscapeNames.find(text[1]) != std::string_view::npos ? 2 : 0;
}

std::optional<std::string> stringValue(std::string_view text) {
  std::string value;
  for (size_t at = 1; at < text.size();) {
    if (text[at] == '"') return value;
    const size_t length = text[at] == '\\' ? escapeLength(text.substr(at)) : 1;
    if (length == 0) break;
    if (length == 1) value += text[at];
    if (length == 2) value += kEscapeMeanings[kEscapeNames.find(text[at + 1])];
    if (length == 4)
      value +=
          static_cast<char>(16 * alphanumericValue(text[at + 2]) + alphanumericValue(text[at + 3]));
    at += length;
  }
  return std::nullopt;
}

}  // namespace polyasm::sexp
