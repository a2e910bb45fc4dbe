// nuvm's lexer. Only white space separates tokens, so `L:0,` is one bad word and not two tokens.
#pragma once

#include <string_view>

#include "lexer/support/ascii.h"
#include "lexer/token.h"

namespace polyasm::nuvm {

enum class Kind : TokenKind {
  Comment,
  /// `L:0`
  Register,
  /// `loop:`
  LabelDefinition,
  /// `@loop`
  LabelReference,
  Opcode,
  /// Shaped like an opcode, as `xor` is.
  UnknownOpcode,
  Keyword,
  /// Shaped like a keyword, as `.float` is.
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

// The states at the end of a line. To nuvm only LF is a line break, so a comment or a string
// continues past a lone CR. A string also continues if its line ends in a backslash.
inline constexpr LexState kInCode = 0;
inline constexpr LexState kInComment = 1;
inline constexpr LexState kInString = 2;

/// Cuts the text at white space and classifies each whole word.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;
};

}  // namespace polyasm::nuvm
