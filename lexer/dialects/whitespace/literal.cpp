#include "lexer/dialects/whitespace/literal.h"

#include <vector>

#include "lexer/support/ascii.h"
#include "lexer/support/integer.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

/// Takes the radix's prefix or suffix off the digits.
void readRadix(Integer& integer, Traits traits) {
  std::string_view& digits = integer.digits;
  const auto set = [&](unsigned radix, Trait trait, size_t before, size_t after) {
    integer.radix = radix;
    integer.needs |= trait;
    digits = digits.substr(before, digits.size() - before - after);
  };
  if (digits.starts_with('#')) return set(16, kHashHexadecimal, 1, 0);
  if (digits.size() < 2) return;
  if ((traits & kSuffixRadixes) != 0 && toLower(digits[1]) != 'x') {
    switch (toLower(digits.back())) {
      case 'h': return set(16, kSuffixRadixes, 0, 1);
      case 'o': return set(8, kSuffixRadixes, 0, 1);
      case 'b': return set(2, kSuffixRadixes, 0, 1);
      default: break;
    }
  }
  if (digits[0] != '0') return;
  switch (toLower(digits[1])) {
    case 'x': return set(16, kHexadecimal, 2, 0);
    case 'o': return set(8, kOctal, 2, 0);
    case 'b': return set(2, kBinary, 2, 0);
    default: break;
  }
}

std::vector<uint8_t> digitValues(const Integer& integer) {
  std::vector<uint8_t> values;
  for (const char digit : integer.digits) {
    if (digit != '_') values.push_back(static_cast<uint8_t>(alphanumericValue(digit)));
  }
  return values;
}

/// `text` follows a backslash and is not empty. Takes the escape from its front. `mark` is the
/// quote of the literal.
char32_t takeEscape(std::string_view& text, const Flavour& flavour, char mark, bool& unknown) {
  constexpr std::string_view kNames = "abefnrtv";
  constexpr std::string_view kMeanings = "\a\b\x1B\f\n\r\t\v";
  constexpr size_t kMostDigits = 7;
  const auto isKnown = [&](char letter) {
    return flavour.escapes.find(letter) != std::string_view::npos;
  };
  if (const size_t count = kDigits.skip(text.substr(0, kMostDigits)); count > 0 && isKnown('0')) {
    const Integer code = readInteger(text.substr(0, count), 0);
    // Whoever writes `\033` probably means octal, and for an unknown assembler so may `\154`.
    unknown |= code.hasLeadingZero() ||
               (flavour.isGeneric() && count >= 3 && ByteSet("01234567").spans(text.substr(0, 3)));
    text.remove_prefix(count);
    return code.magnitude <= 0x10FFFF ? static_cast<char32_t>(code.magnitude)
                                      : kReplacementCharacter;
  }
  if (const size_t digits = text[0] == 'x' ? 2 : 4;
      (text[0] == 'x' || text[0] == 'u') && isKnown(text[0]) &&
      kHexDigits.skip(text.substr(0, digits + 1), 1) > digits) {
    char32_t code = 0;
    for (const char digit : text.substr(1, digits)) code = 16 * code + alphanumericValue(digit);
    text.remove_prefix(digits + 1);
    return code >= 0xD800 && code <= 0xDFFF ? kReplacementCharacter : code;
  }
  const size_t named = isKnown(text[0]) ? kNames.find(text[0]) : std::string_view::npos;
  const bool isItself = flavour.grammar.otherEscapes == OtherEscapes::Forbidden
                            ? text[0] == '\\' || text[0] == mark
                            : !kLetters.contains(text[0]) && !kDigits.contains(text[0]);
  const Character character = firstCharacter(text);
  text.remove_prefix(character.bytes);
  if (named != std::string_view::npos) return static_cast<char32_t>(kMeanings[named]);
  unknown |= !isItself;
  return character.value;
}

}  // namespace

Integer readInteger(std::string_view text, Traits traits) {
  Integer integer{.digits = text};
  if (text[0] == '-' || text[0] == '+') {
    integer.sign = text[0];
    integer.needs = text[0] == '-' ? kMinus : kPlus;
    integer.digits.remove_prefix(1);
  }
  readRadix(integer, traits);
  for (const char& digit : integer.digits) {
    integer.flawAt = static_cast<size_t>(&digit - text.data());
    if (digit == '_') {
      integer.needs |= kUnderscores;
    } else if (kHexDigits.contains(digit) && alphanumericValue(digit) < integer.radix) {
      integer.magnitude = appendDigit(integer.magnitude, integer.radix, alphanumericValue(digit));
    } else {
      integer.flaw = Integer::Flaw::BadDigit;
      return integer;
    }
  }
  if (integer.digits.ends_with('_')) integer.flaw = Integer::Flaw::TrailingUnderscore;
  if (integer.digits.empty() && integer.radix != 2) integer.flaw = Integer::Flaw::NoDigits;
  return integer;
}

std::optional<std::string> exactValue(const Integer& integer) {
  if (integer.flaw != Integer::Flaw::None) return std::nullopt;
  return exactDecimal(integer.sign == '-', digitValues(integer), integer.radix);
}

std::optional<std::string> encodingOf(const Integer& integer) {
  if (integer.flaw != Integer::Flaw::None) return std::nullopt;
  if (integer.digits.empty() && integer.sign == 0) return "";
  const auto bits = (integer.needs & kBinary) != 0
                        ? digitValues(integer)
                        : convertDigits(digitValues(integer), integer.radix, 2);
  if (!bits) return std::nullopt;
  std::string encoding = integer.sign == '-' ? "T" : "S";
  for (const uint8_t bit : *bits) encoding += bit == 0 ? 'S' : 'T';
  return encoding;
}

Quoted readQuoted(std::string_view text, const Flavour& flavour) {
  if (text[0] == '-') text.remove_prefix(1);
  if (text == "'''") return {U"'", true};
  const char mark = text[0];
  Quoted quoted;
  for (text.remove_prefix(1); !text.empty() && text[0] != mark;) {
    const Character character = firstCharacter(text);
    text.remove_prefix(character.bytes);
    const bool escape = character.value == '\\' && !text.empty() && !flavour.has(kRawStrings);
    quoted.value +=
        escape ? takeEscape(text, flavour, mark, quoted.hasUnknownEscape) : character.value;
  }
  quoted.closed = !text.empty();
  return quoted;
}

std::string_view unquoted(std::string_view text) {
  const bool quoted =
      text.size() >= 2 && (text[0] == '"' || text[0] == '\'') && text.back() == text[0];
  return quoted ? text.substr(1, text.size() - 2) : text;
}

}  // namespace polyasm::whitespace
