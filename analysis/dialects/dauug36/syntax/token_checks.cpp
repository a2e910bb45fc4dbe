#include "analysis/dialects/dauug36/syntax/token_checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"
#include "lexer/support/unicode.h"

namespace polyasm::dauug36 {
namespace {

std::string explainDigit(std::string_view digit, unsigned radix) {
  std::string message = notADigit(digit, radix);
  if (kUpperCase.contains(digit.front()) && digitValue(toLower(digit.front())) < radix) {
    message += fmt::format("; write {}, since upper-case letters are the digits 36 to 61",
                           toLower(digit.front()));
  }
  return message;
}

/// Offers the number in lower case, and its digits in the smallest of the usual radixes that has
/// them, if that gives a good number.
void suggestNumbers(Diagnostic& found, const TokenView& number) {
  const std::string digits(number.text.substr(0, number.text.find('`')));
  const auto suggest = [&](const std::string& text) {
    const bool good = readNumber(text).isGood();
    if (good) found.fixes.push_back(replacement(number.range(), text));
    return good;
  };
  suggest(toLower(number.text));
  if (number.text.ends_with("`x") && suggest(toLower(digits) + "`h")) return;
  for (const char* suffix : {"`d", "`h", "`t"}) {
    if (suggest(digits + suffix)) return;
  }
}

void checkNumber(DiagnosticSink& diagnostics, const TokenView& token) {
  const Number number = readNumber(token.text);
  const Range range = token.part(number.flawBegin, number.flawEnd);
  const std::string_view flaw =
      token.text.substr(number.flawBegin, number.flawEnd - number.flawBegin);
  constexpr std::string_view kRadixes = "write 1 to 64, or one of u b o d h t";
  switch (number.flaw) {
    case Number::Flaw::None:
      if (number.fitsWord()) break;
      diagnostics.report(token.range(), Severity::Error, Code::NumberOutOfRange,
                         fmt::format("this does not fit in 36 bits, which span ~{} to {}",
                                     kMostNegative, kMostUnsigned));
      break;
    case Number::Flaw::NoDigits:
      diagnostics.report(range, Severity::Error, Code::BadNumber,
                         "a number needs a digit right before its backtick");
      break;
    case Number::Flaw::MissingRadix:
      suggestNumbers(
          diagnostics.report(range, Severity::Error, Code::BadRadix,
                             fmt::format("a radix must follow the backtick; {}", kRadixes)),
          token);
      break;
    case Number::Flaw::BadRadix:
      suggestNumbers(diagnostics.report(range, Severity::Error, Code::BadRadix,
                                        fmt::format("{} is not a radix; {}", quote(flaw),
                                                    flaw == "x" ? "hexadecimal is h" : kRadixes)),
                     token);
      break;
    case Number::Flaw::BadDigit:
      suggestNumbers(diagnostics.report(range, Severity::Error, Code::BadDigit,
                                        explainDigit(flaw, number.radix)),
                     token);
      break;
    case Number::Flaw::Dollar:
      diagnostics.report(
          range, Severity::Warning, Code::UnknownSymbol,
          "\"$\" is not one of the 64 documented digits, so this value is not known");
      break;
  }
}

void checkComment(DiagnosticSink& diagnostics, const TokenView& comment) {
  const std::string_view text = comment.text;
  const size_t at = std::ranges::find_if_not(text, isAscii) - text.begin();
  if (at == text.size()) return;
  Diagnostic& found = diagnostics.report(
      comment.part(at, at + firstCharacter(text.substr(at)).bytes), Severity::Warning,
      Code::NonAsciiComment,
      fmt::format("{} is not ASCII, which is all that the assembler is sure to accept",
                  describeCharacter(text.substr(at))));
  if (const auto ascii = inAscii(text.substr(at)))
    found.fixes.push_back(
        {"Replace the typographic characters", {{comment.part(at, text.size()), *ascii}}});
}

void reportBadCharacters(DiagnosticSink& diagnostics, const TokenView& run) {
  Diagnostic& found =
      diagnostics.report(run.range(), Severity::Error, Code::BadCharacter,
                         fmt::format("{} is not allowed, as source must be printable ASCII{}",
                                     describeCharacter(run.text), adviseAscii(run.text)));
  // The manual prints the backtick as this quote, so copied code has it.
  if (run.text == "‘") found.suggest("`");
  if (const auto ascii = inAscii(run.text); ascii && *ascii != run.text) found.suggest(*ascii);
}

void reportSymbol(DiagnosticSink& diagnostics, const TokenView& symbol) {
  if (symbol.is(Kind::DetachedTilde)) {
    diagnostics.report(
        symbol.range(), Severity::Warning, Code::DetachedSign,
        R"("~" makes a constant negative and must touch it; to negate a register, use "-")");
    return;
  }
  std::string message = quote(symbol.text) + " has no known meaning";
  if (symbol.text == ",") message += "; spaces alone separate names and operands";
  if (symbol.text == "#") message += "; a comment starts with \";\"";
  diagnostics.report(symbol.range(), Severity::Warning, Code::UnknownSymbol, message);
}

/// What a statement makes of symbols that have no known meaning.
enum class UnknownSymbols : uint8_t {
  Reported,
  /// `keep` has a syntax for register numbers that is not known, and may use any symbol.
  Tolerated,
  /// `cmp x, y` is sure to be an error, which a warning on the comma must not replace.
  LeftToStatement,
};

UnknownSymbols unknownSymbolsIn(Tokens statement) {
  if (statement.empty() || (statement.size() > 1 && statement[1].is(Kind::Assign)))
    return UnknownSymbols::Reported;
  const Operation* head = findOperation(statement[0].text);
  if (head == nullptr || head->name != statement[0].text) return UnknownSymbols::Reported;
  if (head->shape == Shape::Keep) return UnknownSymbols::Tolerated;
  const bool comparesWithoutMinus =
      head->shape == Shape::Compare && std::ranges::none_of(statement, [](const TokenView& each) {
        return each.is(Kind::Minus, Kind::Assign);
      });
  return comparesWithoutMinus ? UnknownSymbols::LeftToStatement : UnknownSymbols::Reported;
}

}  // namespace

bool checkTokens(const ParseContext& context, Tokens statement) {
  DiagnosticSink& diagnostics = context.diagnostics;
  std::optional<UnknownSymbols> unknownSymbols;
  bool damaged = false;
  for (const TokenView& token : context.unit.tokens()) {
    switch (static_cast<Kind>(token.kind)) {
      case Kind::Number: checkNumber(diagnostics, token); break;
      case Kind::LineComment:
      case Kind::ParenthesisComment: checkComment(diagnostics, token); break;
      case Kind::UnknownSymbol:
      case Kind::DetachedTilde:
        if (!unknownSymbols) unknownSymbols = unknownSymbolsIn(statement);
        if (unknownSymbols == UnknownSymbols::LeftToStatement) break;
        if (!damaged && unknownSymbols == UnknownSymbols::Reported)
          reportSymbol(diagnostics, token);
        damaged = true;
        break;
      case Kind::StrayParentheses:
        diagnostics.report(
            token.range(), Severity::Error, Code::StrayCloser,
            "this closes no comment; comments do not nest, so enclose parentheses in a "
            "longer run, as in (( ... ))");
        damaged = true;
        break;
      case Kind::BadCharacters:
        reportBadCharacters(diagnostics, token);
        damaged = true;
        break;
      default: break;
    }
  }
  return damaged;
}

}  // namespace polyasm::dauug36
