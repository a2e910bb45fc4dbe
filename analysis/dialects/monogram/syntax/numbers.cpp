#include "analysis/dialects/monogram/syntax/numbers.h"

#include <fmt/core.h>

#include <utility>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/monogram/number.h"
#include "lexer/support/ascii.h"

namespace polyasm::monogram {
namespace {

/// The number with its digits in upper case and its prefix in lower case, such as `0xFF` for
/// `0Xff`. Nothing unless that change makes it valid.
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

void reportFlaw(ErrorReporter& errors, const TokenView& token, const Number& number) {
  using Flaw = Number::Flaw;
  if (const auto mended = recased(token.text))
    return errors.always(token.range(), Code::BadDigit, std::string(kCaseRule)).suggest(*mended);
  const size_t at = number.flawAt;
  switch (number.flaw) {
    case Flaw::BadRadix:
      errors.always(token.part(at, token.text.find('r')), Code::BadRadix,
                    "a radix is from 2 to 36");
      break;
    case Flaw::BadDigit:
      errors.always(token.part(at, at + 1), Code::BadDigit,
                    number.balanced ? "the digits of balanced ternary are 0, 1 and T"
                                    : notADigit(token.text.substr(at), number.radix));
      break;
    case Flaw::NoDigits:
      errors.always(token.range(), Code::BadNumber,
                    fmt::format("a digit of radix {} must follow {}", number.radix,
                                quote(token.text.substr(0, at))));
      break;
    case Flaw::NoFraction:
      errors.always(token.part(at - 1, at), Code::BadNumber,
                    R"(a digit must follow the point; put a space before a sign such as "..")");
      break;
    case Flaw::NoExponent:
      errors.always(token.part(at - 1, at), Code::BadNumber,
                    "this starts an exponent, which needs decimal digits");
      break;
    case Flaw::BadNonFinite:
      errors.always(token.range(), Code::BadNumber,
                    R"(the non-finite numbers are "0n1" and "0n0", with ".0" at most)");
      break;
    case Flaw::None: break;
  }
}

}  // namespace

void checkNumber(ParseState& state, const TokenView& token, ExpressionContext context) {
  if (const Number number = readNumber(token.text); number.flaw != Number::Flaw::None)
    return reportFlaw(state.errors, token, number);

  // An identifier may touch a number. But the `f` of `0x1f` and the `_` of `1_` were surely meant
  // as part of it.
  const TokenView* next = state.in.peekOnLine();
  if (next == nullptr || next->start != token.end() || !next->is(Kind::Identifier) ||
      state.in.roleOf(*next) != WordRole::Plain || state.in.nextTouches(':'))
    return;
  const Range both{token.start, next->end()};
  const auto mended = recased(state.unit.slice(both));
  if (!mended && !next->text.starts_with('_')) return;
  std::string message =
      fmt::format("{} is read as an identifier after the number; {}", quote(next->text),
                  mended ? kCaseRule : "an underscore stands only between two digits");
  Diagnostic& found = context.needsSeparator
                          ? state.errors.always(both, Code::BadDigit, std::move(message))
                          : state.errors.warn(both, Code::BadDigit, std::move(message));
  if (mended) found.suggest(*mended);
}

}  // namespace polyasm::monogram
