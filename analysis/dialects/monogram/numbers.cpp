#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/parser.h"
#include "lexer/dialects/monogram/number.h"
#include "lexer/support/ascii.h"

namespace polyasm::monogram {
namespace {

/// The number with its digits in upper case and its prefix in lower, if that makes all of it good.
std::optional<std::string> recased(std::string_view text) {
  std::string mended = toUpper(text);
  const size_t letter = (kDigits | ByteSet("+-")).skip(mended);
  if (letter < mended.size()) mended[letter] = toLower(mended[letter]);
  const Number number = readNumber(mended);
  const bool good = number.flaw == Number::Flaw::None && number.length == mended.size() &&
                    number.radix != 10 && number.exponent.empty();
  return good && mended != text ? std::optional(mended) : std::nullopt;
}

constexpr std::string_view kCaseRule =
    "a number's digits are in upper case, and its prefix in lower case";

void reportFlaw(Stream& in, const TokenView& token, const Number& number) {
  using Flaw = Number::Flaw;
  if (const auto mended = recased(token.text))
    return in.flaw(token.range(), Code::BadDigit, std::string(kCaseRule)).suggest(*mended);
  const size_t at = number.flawAt;
  switch (number.flaw) {
    case Flaw::BadRadix:
      in.flaw(token.part(at, token.text.find('r')), Code::BadRadix, "a radix is from 2 to 36");
      break;
    case Flaw::BadDigit:
      in.flaw(token.part(at, at + 1), Code::BadDigit,
              number.balanced ? "the digits of balanced ternary are 0, 1 and T"
                              : notADigit(token.text.substr(at), number.radix));
      break;
    case Flaw::NoDigits:
      in.flaw(token.range(), Code::BadNumber,
              fmt::format("a digit of radix {} must follow {}", number.radix,
                          quote(token.text.substr(0, at))));
      break;
    case Flaw::NoFraction:
      in.flaw(token.part(at - 1, at), Code::BadNumber,
              R"(a digit must follow the point; put a space before a sign such as "..")");
      break;
    case Flaw::NoExponent:
      in.flaw(token.part(at - 1, at), Code::BadNumber,
              "this starts an exponent, which needs decimal digits");
      break;
    case Flaw::BadNonFinite:
      in.flaw(token.range(), Code::BadNumber,
              R"(the non-finite numbers are "0n1" and "0n0", with ".0" at most)");
      break;
    case Flaw::None: break;
  }
}

}  // namespace

void Parser::number(const TokenView& token, Context context, bool signSplit) {
  const size_t begin = signSplit ? 1 : 0;
  if (unit_.wantsTree())
    unit_.leaf("number", token.part(begin, token.text.size()),
               {{"value", std::string(token.text.substr(begin))}});
  if (const Number read = readNumber(token.text); read.flaw != Number::Flaw::None)
    return reportFlaw(in_, token, read);

  // An identifier may touch a number, but these were surely meant to be part of it.
  const TokenView* next = in_.peekOnLine();
  if (next == nullptr || next->start != token.end() || !next->is(Kind::Identifier) ||
      in_.roleOf(*next) != WordRole::Plain || in_.nextTouches(':'))
    return;
  const Range both{token.start, next->end()};
  const auto mended = recased(unit_.slice(both));
  if (!mended && !next->text.starts_with('_')) return;
  std::string message =
      fmt::format("{} is read as an identifier after the number; {}", quote(next->text),
                  mended ? kCaseRule : "an underscore stands only between two digits");
  Diagnostic& found = context.separated ? in_.flaw(both, Code::BadDigit, std::move(message))
                                        : in_.warn(both, Code::BadDigit, std::move(message));
  if (mended) found.suggest(*mended);
}

}  // namespace polyasm::monogram
