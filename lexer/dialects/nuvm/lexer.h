#pragma once

#include <string_view>

#include "lexer/support/ascii.h"
#include "lexer/token.h"

namespace polyasm::nuvm {

enum class Kind : TokenKind {
  Comment,
  Register,
  LabelDefinition,
  LabelReference,
  Opcode,
  UnknownOpcode,
  Keyword,
  UnknownKeyword,
  Decimal,
  Hexadecimal,
  Real,
  /// A word that starts with a quote; `readString` tells whether it is a good string.
  String,
  BadWord,
};

inline constexpr ByteSet kSpaces(" \t\n\v\f\r");
inline constexpr ByteSet kNameCharacters = kLetters | kDigits | ByteSet("-");
inline constexpr ByteSet kBanks("CLG");

/// Only LF ends a comment or breaks a string, so both go on past a lone CR. A string also goes on
/// past a backslash at the end of its line.
inline constexpr LexState kInComment = 1;
inline constexpr LexState kInString = 2;

/// Cuts the text at white space and classifies each whole word.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::nuvm
