// The one lexer for every flavour of Whitespace assembly.
//
// The flavour steers the lexer, but it is itself inferred from the tokens. To break that circle,
// each line also has *neutral* tokens: those of the default settings, which no flavour changes.
#pragma once

#include <vector>

#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/dialects/whitespace/vocabulary.h"
#include "lexer/token.h"

namespace polyasm::whitespace {

enum class Kind : TokenKind {
  Word,
  /// Anything that starts like a number. `readInteger` tells whether it is well formed.
  Number,
  /// A character or a string may lack its closing quote.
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
  /// A `-}` outside any comment.
  StrayCloser,
  BadCharacter,
  LineComment,
  BlockComment,
};

/// What a flavour changes in the lexer. A comment of a style that the flavour lacks is still lexed
/// as a comment where it can mean nothing else, so that the parser can report it as such.
struct LexerSettings {
  /// The traits that the lexer heeds.
  static constexpr Traits kHeeded = kHashComments | kSlashComments | kDashComments | kStarComments |
                                    kNestedComments | kSemicolonDelimiter | kSlashDelimiter |
                                    kCommentsHideClosers | kHashDirectives | kHashHexadecimal |
                                    kSignedCharacters | kRawStrings;

  /// The opener of a comment style among these also ends a word, as in `a#b`. The default is the
  /// specification's grammar, with `;` as a comment.
  Traits traits = kHashComments | kSlashComments | kDashComments | kStarComments | kNestedComments;

  friend bool operator==(LexerSettings, LexerSettings) = default;
};

/// The state that it carries between lines includes the comment depth under the default settings,
/// which `neutralTokens` needs.
class Lexer final : public polyasm::Lexer {
 public:
  /// The vocabulary must outlive the lexer.
  explicit Lexer(const Vocabulary& vocabulary = Vocabulary::plain()) : vocabulary_(vocabulary) {}

  LexState lex(const RawLine& line, LexState state, std::vector<Token>& tokens) const override;

  /// The line's neutral tokens. If they may differ from its own tokens, they are made in `spare`. A
  /// line that starts inside a comment has none.
  std::span<const Token> neutralTokens(const LexedLine& line, std::vector<Token>& spare) const;

  LexerSettings settings;

 private:
  const Vocabulary& vocabulary_;
};

/// Whether a line that ends in this state ends inside a block comment.
bool isInComment(LexState state);

/// Appends the tokens of `text` from `begin` on, under the default settings but with `;` as a
/// delimiter.
void lexDelimited(std::string_view text, size_t begin, const Vocabulary& vocabulary,
                  std::vector<Token>& tokens);

/// Whether the text is one word and no directive, so that a user may make it a mnemonic.
bool isTeachable(std::string_view text);

}  // namespace polyasm::whitespace
