#include "analysis/dialects/sexp/recovery/stray_quote.h"

#include <algorithm>
#include <cstddef>
#include <limits>

#include "analysis/dialects/common/syntax/nesting.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

// The *oddness* of a way to lex the lines is the sum of these, over the lines that end in a string.
constexpr size_t kProseInString = 1;
constexpr size_t kCodeInString = 4;
constexpr size_t kNeverClosed = std::numeric_limits<size_t>::max() / 2;

size_t oddnessInString(const SourceText& text, uint32_t number) {
  const std::string_view line = text.line(number);
  const std::string_view below = number + 1 < text.lineCount() ? text.line(number + 1) : "";
  const size_t end = line.find_last_not_of(" \t");
  const size_t start = below.find_first_not_of(" \t");
  const bool closes =
      end != std::string_view::npos && kClosingBrackets.find(line[end]) != std::string_view::npos;
  const bool opens = start != std::string_view::npos && below[start] == '(';
  return closes || opens ? kCodeInString : kProseInString;
}

LexState lexFrom(LexState state, const LexedLine& line, std::vector<Token>& tokens) {
  tokens.clear();
  return Lexer().lex({line.text, line.terminator}, state, tokens);
}

}  // namespace

std::optional<Range> findStrayQuote(const SourceText& text, uint32_t first, uint32_t last) {
  const auto endsInString = [&](uint32_t line) {
    return text.lexedLine(line).endState == kInString;
  };
  while (first <= last && !endsInString(first)) ++first;
  if (first > last) return std::nullopt;

  // Going up, these are the oddness of the lines below, if those start in code or in a string.
  size_t fromCode = 0;
  size_t fromString = kNeverClosed;
  // The best so far, with the oddness from the present line on. The first is to change nothing.
  std::optional<Range> quote;
  size_t least = endsInString(last) ? kNeverClosed : 0;
  std::vector<Token> tokens;
  for (uint32_t number = last + 1; number-- > first;) {
    const LexedLine line = text.lexedLine(number);
    const size_t oddness = oddnessInString(text, number);
    if (line.endState == kInString) least += oddness;
    const bool opens =
        line.endState == kInString && !line.tokens.empty() && !line.tokens.back().continued();
    // To overrule the reader takes more than to choose between two quotes.
    if (opens && fromCode < kNeverClosed && fromCode + (quote ? 1 : kCodeInString) <= least) {
      least = fromCode;
      quote = TokenView::of(line, line.tokens.back()).part(0, 1);
    }
    const auto from = [&, code = fromCode, string = fromString + oddness](LexState state) {
      return lexFrom(state, line, tokens) == kInString ? string : code;
    };
    fromCode = from(kInCode);
    fromString = from(kInString);
  }
  return quote;
}

std::vector<TokenView> formsBelowStrayQuote(const SourceText& text, Range quote, uint32_t last) {
  std::vector<TokenView> code;
  std::vector<Token> tokens;
  LexState state = kInCode;
  for (uint32_t number = quote.start.line + 1; number <= last; ++number) {
    const LexedLine line = text.lexedLine(number);
    const bool wanted = !code.empty() || (state == kInCode && line.text.starts_with('('));
    state = lexFrom(state, line, tokens);
    for (const Token token : tokens) {
      if (wanted && !token.is(Kind::Comment) && !token.is(Kind::Documentation))
        code.push_back(TokenView::of(line, token));
    }
  }
  return code;
}

}  // namespace polyasm::sexp
