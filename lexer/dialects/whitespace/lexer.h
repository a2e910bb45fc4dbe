#pragma once

#include <vector>

#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/token.h"

namespace polyasm::whitespace {

enum class Kind : TokenKind {
  Word,
  /// Starts like a number; `readInteger` tells whether it is a good one.
  Number,
  /// These two may lack their closing quote.
  Character,
  String,
  Colon,
  /// A `;` or `/` between instructions.
  Delimiter,
  Comma,
  LeftBracket,
  RightBracket,
  LeftParenthesis,
  RightParenthesis,
  /// `-}`
  StrayCloser,
  BadCharacter,
  LineComment,
  BlockComment,
};

/// What a flavour changes in the lexer. Every form of comment is read as one wherever its
/// characters mean nothing else, so that the parser can say that the flavour lacks it.
struct LexerSettings {
  /// The traits that the lexer heeds.
  static constexpr Traits kHeeded = kHashComments | kSlashComments | kDashComments | kStarComments |
                                    kNestedComments | kSemicolonDelimiter | kSlashDelimiter |
                                    kCommentsHideClosers | kHashDirectives | kHashHexadecimal |
                                    kSignedCharacters | kRawStrings;

  /// A form of comment among these also ends a word. The default is the specification's grammar,
  /// with `;` as a comment.
  Traits traits = kHashComments | kSlashComments | kDashComments | kStarComments | kNestedComments;

  friend bool operator==(LexerSettings, LexerSettings) = default;
};

/// Beside its own state, carries the one that the default settings would have. That gives each line
/// a *neutral* reading which no setting changes, for the evidence that decides the settings.
class Lexer final : public polyasm::Lexer {
 public:
  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;

  LexerSettings settings;
};

/// Whether a line that ends in this state ends inside a block comment.
bool isInComment(LexState state);

/// The line's tokens under the default settings, made in `spare` if they may differ from its own.
/// A line that starts inside a comment has none.
std::span<const Token> neutralTokens(const LexedLine& line, std::vector<Token>& spare);

/// Appends the tokens of `text` from `begin` on, under the default settings but with `;` as a
/// delimiter.
void lexDelimited(std::string_view text, size_t begin, std::vector<Token>& tokens);

}  // namespace polyasm::whitespace
