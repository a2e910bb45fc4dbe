// The lexer of Dauug|36. The language reserves no word, so every name is just an `Identifier` here.
#pragma once

#include "lexer/token.h"

namespace polyasm::dauug36 {

enum class Kind : TokenKind {
  /// `; to the end of the line`
  LineComment,
  /// `( text )` or `(( text ))`. It ends at a run of exactly as many `)` as it has `(`.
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
  /// A `~` that does not touch a number.
  DetachedTilde,
  /// Printable ASCII with no known meaning.
  UnknownSymbol,
  /// A run of `)` outside any comment.
  StrayParentheses,
  /// A run of control or non-ASCII characters.
  BadCharacters,
};

/// The state at the end of a line is the number of `)` that the open comment needs. It is 0 if no
/// comment is open.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::dauug36
