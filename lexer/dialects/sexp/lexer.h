#pragma once

#include "lexer/token.h"

namespace polyasm::sexp {

enum class Kind : TokenKind {
  Open,
  Close,
  /// One of ``' ` $ @ #``.
  Prefix,
  Symbol,
  Number,
  /// May lack its closing quote.
  String,
  Comment,
  Documentation,
};

inline constexpr LexState kInString = 1;
/// Only LF ends a comment, so one goes on past a lone CR.
inline constexpr LexState kInComment = 2;
inline constexpr LexState kInDocumentation = 3;
/// U+0000 ends the source.
inline constexpr LexState kEnded = 4;
inline constexpr LexState kEndedInString = 5;

class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::sexp
