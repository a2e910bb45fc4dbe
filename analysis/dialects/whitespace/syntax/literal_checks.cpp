#include "analysis/dialects/whitespace/syntax/literal_checks.h"

#include <fmt/core.h>

#include <array>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/syntax/grammar_checks.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

struct NumberForm {
  Trait trait;
  std::string_view name;
};

constexpr std::array kNumberForms = {
    NumberForm{kHexadecimal, "hexadecimal numbers with \"0x\""},
    NumberForm{kOctal, "octal numbers with \"0o\""},
    NumberForm{kBinary, "binary numbers with \"0b\""},
    NumberForm{kUnderscores, "underscores in numbers"},
    NumberForm{kMinus, "negative numbers"},
    NumberForm{kPlus, "plus sign on numbers"},
};

void reportFlaw(Cursor& cursor, const TokenView& number, const Integer& integer) {
  const std::string_view rest = number.text.substr(integer.flawAt);
  const Range place = number.part(integer.flawAt, integer.flawAt + firstCharacter(rest).bytes);
  if (integer.flaw == Integer::Flaw::NoDigits) {
    cursor.report(number.range(), Severity::Error, Code::BadNumber,
                  fmt::format("a digit must follow {}", quote(number.text)));
  } else if (integer.flaw == Integer::Flaw::TrailingUnderscore) {
    const size_t first = number.text.find_last_not_of('_', integer.flawAt) + 1;
    Diagnostic& found = cursor.report(number.part(first, integer.flawAt + 1), Severity::Error,
                                      Code::BadNumber, "a digit must follow an underscore");
    if (!integer.digits.starts_with('_')) found.suggest("");
  } else {
    cursor.report(place, Severity::Error, Code::BadDigit, notADigit(rest, integer.radix));
  }
  cursor.suppressLine();
}

void suggestDecimal(Diagnostic& found, const Integer& integer, const Flavour& flavour) {
  const auto value = exactValue(integer);
  if (value && (flavour.has(kMinus) || !value->starts_with('-'))) found.suggest(*value);
}

void checkZeros(Cursor& cursor, const TokenView& number, const Integer& integer) {
  if (!integer.hasLeadingZero()) return;
  const Flavour& flavour = cursor.flavour();
  if (integer.radix == 10 && !flavour.has(kLeadingZeros)) {
    suggestDecimal(
        cursor.report(number.range(), cursor.modes.declared ? Severity::Error : Severity::Warning,
                      Code::LeadingZero,
                      "a decimal cannot have leading zeros; to encode zeros, write it in binary"),
        integer, flavour);
  } else if (integer.radix != 2 && integer.magnitude == 0 && flavour.isGeneric()) {
    cursor
        .report(number.range(), Severity::Warning, Code::LeadingZero,
                "the specification forbids this way to write zero; only binary keeps leading zeros")
        .suggest(number.text.substr(0, number.text.size() - integer.digits.size() + 1));
  }
}

void checkWidth(Cursor& cursor, const TokenView& number, const Integer& integer) {
  const unsigned bits = cursor.flavour().bits;
  if (bits == 0) return;
  const bool unsignedBits = (integer.needs & kHashHexadecimal) != 0;
  const uint64_t bound = uint64_t{1} << (unsignedBits ? bits : bits - 1);
  if (integer.magnitude < bound || (integer.sign == '-' && integer.magnitude == bound)) return;
  cursor.report(number.range(), Severity::Warning, Code::NumberOutOfRange,
                fmt::format("this does not fit in the {} bits that {} gives a number", bits,
                            cursor.flavourName()));
}

void checkNumber(Cursor& cursor, const TokenView& number) {
  const Flavour& flavour = cursor.flavour();
  Integer integer = readInteger(number.text, flavour.traits);
  if (integer.digits.empty() && !flavour.isGeneric()) integer.flaw = Integer::Flaw::NoDigits;
  if (integer.flaw != Integer::Flaw::None) return reportFlaw(cursor, number, integer);
  for (const auto& [trait, name] : kNumberForms) {
    if ((integer.needs & ~flavour.traits & trait) != 0)
      return suggestDecimal(cursor.reportUnsupported(number.range(), name), integer, flavour);
  }
  if (flavour.has(kUnsignedRadixes) && integer.sign != 0 && integer.radix != 10) {
    return suggestDecimal(
        cursor.reportUnsupported(number.range(), "sign on any number but a decimal"), integer,
        flavour);
  }
  checkZeros(cursor, number, integer);
  checkWidth(cursor, number, integer);
}

void reportUnclosed(Cursor& cursor, const TokenView& literal, const Quoted& quoted) {
  const bool character = literal.is(Kind::Character);
  // Some assemblers write a character as `'x`, and the double quote as a lone `"`.
  const bool idiom = character ? quoted.value.size() == 1 : literal.text.size() == 1;
  Diagnostic& found = cursor.report(
      literal.part(0, 1), idiom && !cursor.modes.declared ? Severity::Warning : Severity::Error,
      Code::UnclosedString,
      fmt::format("this {} is not closed on its line; add the closing quote",
                  character ? "character" : "string"));
  const std::string closer = character ? "'" : "\"";
  if (!literal.text.ends_with('\\') && !quoted.value.empty()) {
    found.fixes.push_back({"Add the closing quote", {{{literal.end(), literal.end()}, closer}}});
  }
}

void checkQuoted(Cursor& cursor, const TokenView& literal) {
  const Flavour& flavour = cursor.flavour();
  const Quoted quoted = readQuoted(literal.text, flavour);
  if (!quoted.closed) return reportUnclosed(cursor, literal, quoted);
  checkQuotedText(cursor, literal, quoted);
  if (literal.is(Kind::Character)) {
    if (flavour.has(kCharacters)) return;
    Diagnostic& found = cursor.reportUnsupported(literal.range(), "characters");
    if (quoted.value.size() == 1)
      found.suggest(std::to_string(static_cast<uint32_t>(quoted.value[0])));
  } else if (!flavour.has(kStrings)) {
    cursor.reportUnsupported(literal.range(), "strings");
  } else if (const size_t hash = literal.text.find('#');
             hash != std::string_view::npos && flavour.has(kHashEndsStrings)) {
    cursor.reportFlavourError(
        literal.part(hash, hash + 1), Code::UnsupportedSyntax,
        fmt::format(R"({} takes this for a comment; push '#' on its own)", cursor.flavourName()));
  }
}

}  // namespace

void checkLiteral(Cursor& cursor, const TokenView& literal) {
  if (cursor.modes.lineAlone) return;
  if (literal.is(Kind::Number)) return checkNumber(cursor, literal);
  checkQuoted(cursor, literal);
}

}  // namespace polyasm::whitespace
