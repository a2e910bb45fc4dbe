#include "lexer/dialects/dauug36/lexer.h"

#include <algorithm>

#include "lexer/dialects/dauug36/number.h"
#include "lexer/support/ascii.h"

namespace polyasm::dauug36 {
namespace {

constexpr ByteSet kBlanks(" \t");
constexpr ByteSet kDecimal = kDigits | ByteSet("_");
// `$` is not a digit, but an official sample has one inside a radix-64 constant.
constexpr ByteSet kBeforeRadix = kWordCharacters | ByteSet("$");
constexpr ByteSet kRadix = kWordCharacters | ByteSet("`");
constexpr ByteSet kOpeners("(");
constexpr ByteSet kClosers(")");
constexpr ByteSet kUnknownSymbols("\"#$%*,/?@[\\]{}");
constexpr ByteSet kBad = ~(kBlanks | kRadix | kUnknownSymbols | ByteSet("();=:+-~&|^!<>"));

struct Match {
  Kind kind;
  size_t end;
};

class LineScanner {
 public:
  LineScanner(std::string_view text, std::vector<Token>& tokens) : text_(text), tokens_(tokens) {}

  LexState scan(size_t at, LexState open) {
    if (open != 0) at = comment(at, at, open, true);
    while ((at = kBlanks.skip(text_, at)) < text_.size()) {
      if (text_[at] == '(') {
        const size_t body = kOpeners.skip(text_, at);
        open = static_cast<LexState>(body - at);
        at = comment(at, body, open, false);
      } else {
        const Match match = token(at);
        tokens_.emplace_back(match.kind, at, match.end);
        at = match.end;
      }
    }
    return open;
  }

 private:
  char peek(size_t at) const { return at < text_.size() ? text_[at] : '\0'; }

  /// Adds the comment that starts at `begin`, searching for its end from `at`. If this line has a
  /// run of exactly `open` closers, `open` becomes 0. Returns where the token ends.
  size_t comment(size_t begin, size_t at, LexState& open, bool continued) {
    while (open != 0 && at < text_.size()) {
      const size_t run = std::min(text_.find(')', at), text_.size());
      at = kClosers.skip(text_, run);
      if (at - run == open) open = 0;
    }
    if (at > begin) tokens_.emplace_back(Kind::ParenthesisComment, begin, at, continued);
    return at;
  }

  /// Matches a number or an identifier. If neither starts at `at`, the match is empty.
  Match word(size_t at) {
    const size_t end = kWordCharacters.skip(text_, at);
    if (peek(end) == '`') return {Kind::Number, kRadix.skip(text_, end)};
    if (peek(end) == '$' && end >= noRadixBefore_) {
      noRadixBefore_ = kBeforeRadix.skip(text_, end);
      if (peek(noRadixBefore_) == '`') return {Kind::Number, kRadix.skip(text_, noRadixBefore_)};
    }
    const std::string_view run = text_.substr(at, end - at);
    const bool decimal = kDecimal.spans(run) && run.find_first_not_of('_') != std::string::npos;
    return {decimal ? Kind::Number : Kind::Identifier, end};
  }

  Match tilde(size_t at) {
    if (peek(at + 1) == '-') return {Kind::OtherAdditive, at + (peek(at + 2) == '-' ? 3 : 2)};
    const Match number = word(at + 1);
    return number.kind == Kind::Number ? number : Match{Kind::DetachedTilde, at + 1};
  }

  Match token(size_t at) {
    if (kRadix.contains(text_[at])) return word(at);
    const auto longest = [&](Kind single, char second, Kind pair) {
      return peek(at + 1) == second ? Match{pair, at + 2} : Match{single, at + 1};
    };
    switch (text_[at]) {
      case ';': return {Kind::LineComment, text_.size()};
      case ')': return {Kind::StrayParentheses, kClosers.skip(text_, at)};
      case '~': return tilde(at);
      case ':': return longest(Kind::Colon, ':', Kind::DoubleColon);
      case '+': return longest(Kind::Plus, '+', Kind::OtherAdditive);
      case '-': return longest(Kind::Minus, '-', Kind::OtherAdditive);
      case '=': return longest(Kind::Assign, '=', Kind::OtherComparison);
      case '<': return longest(Kind::Less, '=', Kind::OtherComparison);
      case '>': return longest(Kind::Greater, '=', Kind::OtherComparison);
      case '&':
      case '|':
      case '^': return {Kind::Boolean, at + 1};
      case '!':
        if (const char next = peek(at + 1); next == '&' || next == '|' || next == '^') {
          return {Kind::Boolean, at + 2};
        }
        return longest(Kind::Not, '=', Kind::OtherComparison);
      case '$':
        if (const Match number = word(at); number.kind == Kind::Number) return number;
        [[fallthrough]];
      default:
        if (kUnknownSymbols.contains(text_[at])) return {Kind::UnknownSymbol, at + 1};
        return {Kind::BadCharacters, kBad.skip(text_, at)};
    }
  }

  std::string_view text_;
  std::vector<Token>& tokens_;
  /// Where the last search for a backtick ended. Without it, `a$a$a$...` would take quadratic time.
  size_t noRadixBefore_ = 0;
};

}  // namespace

LexState Lexer::lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const {
  return LineScanner(line.text, tokens).scan(line.begin, state);
}

}  // namespace polyasm::dauug36
