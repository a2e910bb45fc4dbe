#include "lexer/dialects/monogram/strings.h"

#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::monogram {
namespace {

constexpr std::string_view kEscapeNames = "bfnrt\\/\"'`";
constexpr std::string_view kEscapeMeanings = "\b\f\n\r\t\\/\"'`";
constexpr size_t kUnicodeEscapeLength = 6;
constexpr ByteSet kTagCharacters = kLetters | kDigits | ByteSet("_");

bool isUnicodeEscape(std::string_view text) {
  return text.starts_with("\\u") && text.size() >= kUnicodeEscapeLength &&
         kHexDigits.spans(text.substr(2, 4));
}

char32_t codeOf(std::string_view escape) {
  char32_t code = 0;
  for (const char digit : escape.substr(2, 4)) code = 16 * code + alphanumericValue(digit);
  return code;
}

/// As in JSON, two escapes may be the halves of one character.
bool isSurrogatePair(std::string_view text) {
  return isUnicodeEscape(text) && codeOf(text) >> 10U == 0xD800U >> 10U &&
         isUnicodeEscape(text.substr(kUnicodeEscapeLength)) &&
         codeOf(text.substr(kUnicodeEscapeLength)) >> 10U == 0xDC00U >> 10U;
}

void appendMeaning(std::string& text, std::string_view escape) {
  if (escape.size() > kUnicodeEscapeLength) {
    appendUtf8(text, 0x10000 + ((codeOf(escape) & 0x3FFU) << 10U) +
                         (codeOf(escape.substr(kUnicodeEscapeLength)) & 0x3FFU));
  } else if (escape.size() == kUnicodeEscapeLength) {
    const char32_t code = codeOf(escape);
    appendUtf8(text, code >= 0xD800 && code <= 0xDFFF ? kReplacementCharacter : code);
  } else if (const size_t named = kEscapeNames.find(escape[1]); named != std::string_view::npos) {
    text += kEscapeMeanings[named];
  } else if (escape[1] != '_') {
    text += escape.substr(1);
  }
}

}  // namespace

std::optional<Opening> readOpening(std::string_view text) {
  Opening opening{.raw = text[0] == '@' || text[0] == '\\'};
  size_t at = opening.raw ? 1 : 0;
  if (text[0] == '@') {
    at = kTagCharacters.skip(text, 1);
    opening.tag = text.substr(1, at - 1);
    if (at > 1 && kDigits.contains(text[1])) return std::nullopt;
  }
  for (const Quote& quote : kQuotes) {
    if (!text.substr(at).starts_with(quote.opener)) continue;
    opening.quote = &quote;
    opening.length = at + quote.opener.size();
    return opening;
  }
  return std::nullopt;
}

bool startsWithThree(std::string_view text, std::string_view quote) {
  for (int count = 0; count < 3; ++count, text.remove_prefix(quote.size())) {
    if (!text.starts_with(quote)) return false;
  }
  return true;
}

std::string stringValue(std::string_view token) {
  const Opening opening = *readOpening(token);
  token.remove_prefix(opening.length);
  token.remove_suffix(opening.quote->closer.size());
  return opening.raw ? std::string(token) : decodeEscapes(token);
}

std::string_view specifierAfterQuotes(std::string_view token) {
  const size_t begin = readOpening(token)->lengthWithThreeQuotes();
  return token.substr(0, token.find_last_not_of(" \t") + 1).substr(begin);
}

bool isSpecifier(std::string_view text) {
  return !text.empty() && kTagCharacters.spans(text) && !kDigits.contains(text[0]);
}

bool isClosedRegex(std::string_view token) {
  return token.size() >= 2 * kRegexQuote.size() && token.ends_with(kRegexQuote);
}

Escape readEscape(std::string_view text) {
  if (text.size() == 1) return {};
  if (isSurrogatePair(text)) return {2 * kUnicodeEscapeLength, true};
  if (isUnicodeEscape(text)) return {kUnicodeEscapeLength, true};
  const bool known = text[1] == '_' || kEscapeNames.find(text[1]) != std::string_view::npos ||
                     text.starts_with("\\»");
  return {1 + firstCharacter(text.substr(1)).bytes, known};
}

std::string decodeEscapes(std::string_view text) {
  std::string decoded;
  for (size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
    const Escape escape = readEscape(text.substr(at));
    decoded += text.substr(0, escape.known ? at : at + escape.length);
    if (escape.known) appendMeaning(decoded, text.substr(at, escape.length));
    text.remove_prefix(at + escape.length);
  }
  return decoded.append(text);
}

}  // namespace polyasm::monogram
