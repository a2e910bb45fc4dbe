#include "analysis/dialects/nuvm/syntax/word_checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/nuvm/lexer.h"
#include "lexer/dialects/nuvm/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::nuvm {
namespace {

constexpr size_t kMaxTokenBytes = 256;

struct Flaw {
  /// The offset of the character at fault, or the word's size if something is missing at its end.
  size_t at;
  Code code;
  std::string message;
  /// What to write in place of that character, if that is clear.
  std::optional<std::string_view> correction;
};

/// The name starts at the offset `first`.
Flaw flawInName(std::string_view word, size_t first) {
  if (first == word.size() || !kLetters.contains(word[first])) {
    return {first, Code::BadToken, "a label's name starts with a letter"};
  }
  const size_t at = kNameCharacters.skip(word, first);
  if (word[at] != ':') {
    return {at, Code::BadToken,
            fmt::format("a name has only letters, digits and hyphens, not {}",
                        describeCharacter(word.substr(at)))};
  }
  if (first > 0) return {at, Code::BadToken, "a reference to a label has no colon"};
  if (at == 1 && kBanks.contains(word[0])) {
    return {kDigits.skip(word, 2), Code::BadToken, "a register's index is a decimal from 0 up"};
  }
  if (at == 1 && kDigits.spans(word.substr(2))) {
    return {0, Code::BadToken, "a register's bank is L, G or C, in upper case"};
  }
  return {at + 1, Code::BadToken, "white space must follow the colon of a label"};
}

Flaw flawInNumber(std::string_view word) {
  const size_t first = word.starts_with('-') ? 1 : 0;
  const std::string_view prefix = word.substr(first, 2);
  if (prefix == "0X") return {first + 1, Code::BadNumber, R"(write "0x" in lower case)", "x"};
  const bool hexadecimal = prefix == "0x";
  if (hexadecimal && first > 0) return {0, Code::BadNumber, "a hexadecimal number has no sign"};
  size_t at = hexadecimal ? kHexDigits.skip(word, 2) : kDigits.skip(word, first);
  if (!hexadecimal && word.substr(at).starts_with('.')) at = kDigits.skip(word, at + 1);
  if (at == word.size()) {
    return {at, Code::BadNumber, fmt::format("a digit must follow {}", quote(word))};
  }
  return {at, Code::BadDigit, notADigit(word.substr(at), hexadecimal ? 16 : 10)};
}

Flaw findFlaw(const TokenView& token) {
  const std::string_view word = token.text;
  if (word == ":") return {0, Code::BadToken, "a label's colon must touch its name"};
  if (isForeignComment(word)) return {0, Code::BadToken, R"(a comment starts with "#")"};
  if (kLetters.contains(word[0])) return flawInName(word, 0);
  if (word[0] == '@') return flawInName(word, 1);
  if (word[0] == '-' || kDigits.contains(word[0])) return flawInNumber(word);
  if (word[0] == '\'') return {0, Code::BadToken, "strings and characters take double quotes"};
  if (word[0] == '.') {
    return {(kLowerCase | kDigits | ByteSet("-")).skip(word, 1), Code::BadToken,
            "a keyword has only lower-case letters, digits and hyphens"};
  }
  return {0, Code::BadToken, fmt::format("no token starts with {}", describeCharacter(word))};
}

void reportBadWord(DiagnosticSink& diagnostics, const TokenView& word) {
  Flaw flaw = findFlaw(word);
  const std::string_view rest = word.text.substr(flaw.at);
  if (rest.empty()) {
    diagnostics.report(word.range(), Severity::Error, flaw.code, std::move(flaw.message));
    return;
  }
  const Character character = firstCharacter(rest);
  if (rest[0] == ',') {
    flaw = {flaw.at, Code::BadToken, "white space alone separates operands; remove the comma",
            rest.size() == 1 ? "" : " "};
  } else if (rest[0] == '#') {
    flaw = {flaw.at, Code::BadToken, R"(white space must come before the "#" of a comment)", " # "};
  } else if (!isAscii(rest[0]) || !isVisible(character.value)) {
    flaw = {flaw.at, Code::BadCharacter,
            fmt::format("{} is allowed only in strings and comments{}", describeCharacter(rest),
                        adviseAscii(rest)),
            asciiFor(rest)};
  }
  Diagnostic& found = diagnostics.report(word.part(flaw.at, flaw.at + character.bytes),
                                         Severity::Error, flaw.code, std::move(flaw.message));
  if (flaw.correction) found.suggest(*flaw.correction);
  if (isForeignComment(word.text))
    found.fixes.push_back(replacement(word.part(0, word.text[0] == ';' ? 1 : 2), "#"));
}

bool reportLength(DiagnosticSink& diagnostics, const Word& word, size_t bytes) {
  if (bytes <= kMaxTokenBytes) return false;
  diagnostics.report(word.range, Severity::Error, Code::TokenTooLong,
                     fmt::format("this token has {} bytes, and the assembler takes at most {}",
                                 bytes, kMaxTokenBytes));
  return true;
}

bool reportBadString(const ParseContext& context, const Word& word) {
  const std::string text = context.unit.slice(word.range);
  const auto end = readString(text).end;
  if (!end) {
    context.diagnostics.report(word.token.part(0, 1), Severity::Error, Code::UnclosedString,
                               "this string is not closed on its line; add the closing quote");
    return true;
  }
  if (*end < text.size()) {
    Range afterQuote{word.range.end, word.range.end};
    afterQuote.start.column -= static_cast<uint32_t>(text.size() - *end);
    context.diagnostics.report(
        afterQuote, Severity::Error, Code::BadToken,
        "white space must follow a string; a quote inside one is written \\\"");
    return true;
  }
  return reportLength(context.diagnostics, word, text.size() - std::ranges::count(text, '\r'));
}

}  // namespace

bool reportFlaw(const ParseContext& context, const Word& word) {
  if (word.token.is(Kind::String)) return reportBadString(context, word);
  if (!word.token.is(Kind::BadWord))
    return reportLength(context.diagnostics, word, word.token.text.size());
  reportBadWord(context.diagnostics, word.token);
  return true;
}

}  // namespace polyasm::nuvm
