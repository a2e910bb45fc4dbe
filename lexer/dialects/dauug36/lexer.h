#pragma once

#include "lexer/token.h"

namespace polyasm::dauug36 {

enum class Kind : TokenKind {
  LineComment,
  ParenthesisComment,
  /// Shaped like a number; `readNumber` tells whether it is a good one.
  Number,
  Identifier,
  Assign,
  Colon,
  DoubleColon,
  Plus,
  Minus,
  /// `++ -- ~- ~--`
  OtherAdditive,
  /// `& | ^ !& !| !^`
  Boolean,
  Not,
  Less,
  Greater,
  /// `<= == != >=`
  OtherComparison,
  DetachedTilde,
  /// Printable ASCII with no known meaning.
  UnknownSymbol,
  StrayParentheses,
  /// A run of control or non-ASCII characters.
  BadCharacters,
};

/// The state is the length of the run of `(` whose comment is still open, or 0.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::dauug36
