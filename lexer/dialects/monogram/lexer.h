// Splits Monogram into tokens. The code inside an interpolation gets ordinary tokens too.
#pragma once

#include "lexer/token.h"

namespace polyasm::monogram {

enum class Kind : TokenKind {
  Identifier,
  /// Anything that starts like a number, with or without a sign. `readNumber` says if it is valid.
  Number,
  /// A run of characters such as `+` or `:=`.
  Sign,
  /// The three kinds of bracket.
  Open,
  Close,
  Comma,
  Semicolon,
  /// A whole string on one line, without interpolation.
  String,
  /// Any other string on one line. `"a\(x)b\(y)c"` has the start `"a`, the piece `b` and the end
  /// `c"`. A string that is not closed has no end.
  StringStart,
  StringPiece,
  StringEnd,
  /// A string in three quotes has pieces between these two. The start runs to the end of its line,
  /// and the end includes the white space before the closing quotes.
  LinesStart,
  LinesEnd,
  /// The `\(` and the `)` of `\(x)`, or the same with other brackets.
  InterpolationStart,
  InterpolationEnd,
  /// `⫽text⫽`, which may lack its closing quote.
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
