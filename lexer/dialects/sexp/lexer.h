// Splits ASM into brackets, prefixes, atoms, strings and line comments. An expression that `#`
// comments out is lexed like any other.
#pragma once

#include "lexer/token.h"

namespace polyasm::sexp {

enum class Kind : TokenKind {
  Open,
  Close,
  /// One of ``' ` $ @ #`` at the start of a word.
  Prefix,
  Symbol,
  Number,
  /// A string, or one line's piece of it. It may lack its closing quote.
  String,
  /// A line comment that starts with `# ` or `#!`, or a `#` that ends its line.
  Comment,
  /// A line comment that starts with `##`.
  Documentation,
};

// The states in which a line can end.

inline constexpr LexState kInCode = 0;
inline constexpr LexState kInString = 1;
/// Only LF ends a comment. An editor also starts a new line after a lone CR, and the comment then
/// goes on in that line.
inline constexpr LexState kInComment = 2;
inline constexpr LexState kInDocumentation = 3;
/// U+0000 has ended the source, so all later text is ignored.
inline constexpr LexState kEnded = 4;
/// U+0000 has ended the source on this line, inside a string.
inline constexpr LexState kEndedInString = 5;

constexpr bool sourceHasEnded(LexState state) { return state == kEnded || state == kEndedInString; }

class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::sexp
