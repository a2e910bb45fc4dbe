#pragma once

#include "lexer/token.h"

namespace polyasm::monogram {

enum class Kind : TokenKind {
  Identifier,
  /// Starts like a number, perhaps signed; `readNumber` tells whether it is a good one.
  Number,
  Sign,
  Open,
  Close,
  Comma,
  Semicolon,
  /// A whole string on one line, without interpolation.
  String,
  /// Any other string is a `StringStart`, then pieces and interpolations, then a `StringEnd` unless
  /// it is unclosed. The first and last have text beside their quotes.
  StringStart,
  StringPiece,
  StringEnd,
  /// Likewise for three quotes. The first is the rest of its line, and the last has the indent.
  LinesStart,
  LinesEnd,
  InterpolationStart,
  InterpolationEnd,
  /// May lack its closing quote.
  Regex,
  BadCharacter,
  Comment,
};

/// The state is 0 unless a string of several lines is open.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::monogram
