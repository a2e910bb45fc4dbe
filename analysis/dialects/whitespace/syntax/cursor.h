// What all parts of the parser share while they read one unit: the place among the tokens, the
// tree, and the rule that a line with a mistake gets no further messages.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/syntax/parse_context.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {

/// Passes over comments, and over bad characters so that the words around them keep their meaning.
/// A pointer to a token is valid until the unit takes another line.
class Cursor {
 public:
  Cursor(Unit& ofUnit, SyntaxBuilder& builder, DiagnosticSink& diagnostics, NameQueries& names,
         const Modes& inModes)
      : unit(ofUnit), tree(builder), modes(inModes), diagnostics_(diagnostics), names_(names) {}

  Unit& unit;
  SyntaxBuilder& tree;
  const Modes& modes;

  const Flavour& flavour() const { return *modes.flavour; }
  const Mnemonic* mnemonicOf(std::string_view word) const { return modes.mnemonicOf(word); }

  // Tokens

  /// The next token among the lines that the unit has, or null.
  const TokenView* peek() const { return from(next_); }
  /// The token after `token` on its line, or null.
  const TokenView* after(const TokenView& token) const {
    return onLine(from(token.index + 1), token.start.line);
  }
  /// The next token if it is on the line of the last one taken, or null.
  const TokenView* peekOnLine() const { return onLine(peek(), end_.line); }
  /// For when `peekOnLine` is null: the kind and text of the first token below, even if the unit
  /// has not taken its line. Nothing if a colon follows that token, because it then defines a
  /// label, unless `evenBeforeColon`.
  std::optional<TokenView> peekBelow(bool evenBeforeColon = false);
  /// One of the functions above must have shown that there is a token.
  TokenView take();
  /// Takes the unit's very next token, even if it is a comment or a bad character.
  TokenView takeVerbatim();
  /// The end of the last token taken.
  Position end() const { return end_; }
  /// The index after that of the last token taken or passed over.
  size_t nextIndex() const { return next_; }
  /// Reports the bad characters between here and the next token.
  void passBadCharacters();
  /// Goes back or on to a token of the unit, which may have been given other tokens meanwhile.
  void moveTo(size_t index) {
    next_ = index;
    lastAnswer_.reset();
  }

  // Macro bodies, which do not nest

  bool inMacro() const { return bodyEnd_ != kNoBody; }
  /// Until `leaveMacro`, no token with the index `bodyEnd` or a later one is seen.
  void enterMacro(size_t bodyEnd) {
    assert(!inMacro());
    bodyEnd_ = bodyEnd;
  }
  void leaveMacro() { bodyEnd_ = kNoBody; }

  // Names. The unit is parsed again when an answer changes.

  Signature macroNamed(const TokenView& word) { return ask(word, Space::Macro, word.text); }
  Signature variableNamed(const TokenView& word, ValueType type = ValueType::Integer);

  // Diagnostics

  /// Whether the line of the last token taken gets no further messages.
  bool afterMistake() const { return isSuppressed(end_.line); }
  void suppressLine() { suppressedLine_ = end_.line; }
  /// On a suppressed line, the diagnostic that these functions return is thrown away.
  Diagnostic& report(Range range, Severity severity, Code code, std::string message);
  /// Reports what only the flavour forbids, and suppresses the rest of the line.
  Diagnostic& reportFlavourError(Range range, Code code, std::string message);
  /// Reports, as a flavour error, that the flavour has no `what`.
  Diagnostic& reportUnsupported(Range range, std::string_view what);
  /// The flavour's name for a message, which says so if the flavour is only a guess.
  std::string flavourName() const;

 private:
  static constexpr size_t kNoBody = ~size_t{0};

  struct Answer {
    TokenIndex token;
    Space space;
    Signature signature;
  };

  static const TokenView* onLine(const TokenView* token, uint32_t line) {
    return token != nullptr && token->start.line == line ? token : nullptr;
  }
  /// A line that is read alone keeps its bad characters, because they show that it is no code.
  bool isPassedOver(TokenKind kind) const {
    const auto own = static_cast<Kind>(kind);
    return own == Kind::LineComment || own == Kind::BlockComment ||
           (own == Kind::BadCharacter && !modes.lineAlone);
  }
  const TokenView* from(size_t index) const {
    const auto tokens = unit.tokens();
    for (; index < tokens.size() && index < bodyEnd_; ++index) {
      if (!isPassedOver(tokens[index].kind)) return &tokens[index];
    }
    return nullptr;
  }
  bool isSuppressed(uint32_t line) const { return suppressedLine_ == line && !modes.assembling; }
  void reportBadCharacter(const TokenView& bad);
  Signature ask(const TokenView& word, Space space, std::string_view name);

  DiagnosticSink& diagnostics_;
  NameQueries& names_;
  size_t next_ = 0;
  size_t bodyEnd_ = kNoBody;
  Position end_;
  std::optional<uint32_t> suppressedLine_;
  /// Each question is stored as a dependency, so the same one is not asked twice in a row.
  std::optional<Answer> lastAnswer_;
};

inline bool isLiteral(const TokenView& token) {
  return token.is(Kind::Number, Kind::Character, Kind::String);
}
inline bool isWordOrLiteral(const TokenView& token) {
  return isLiteral(token) || token.is(Kind::Word);
}
inline bool precedesColon(const Cursor& cursor, const TokenView& token) {
  const TokenView* next = cursor.after(token);
  return next != nullptr && next->is(Kind::Colon);
}

}  // namespace polyasm::whitespace
