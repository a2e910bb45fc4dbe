// The statement grammar of Whitespace assembly, for every flavour. nodes.h lists what it builds.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Parses one unit and reports its syntax errors.
void parseUnit(const ParseContext& context, const Modes& modes);

/// Parses the statements of a unit, or those of a macro's body.
class StatementParser {
 public:
  explicit StatementParser(Cursor& cursor)
      : cursor_(cursor), tree_(cursor.tree), flavour_(cursor.flavour()) {}

  /// Parses until the cursor has no more tokens. The unit grows by the lines that hold the rest of
  /// a statement.
  void parseAll();
  /// The cursor must have a token. Adds one node without a parent, or none for a delimiter.
  void parseStatement();

 private:
  /// Adds the node of the present statement, around the children that it has been given.
  void finish(Node kind, const TokenView& token, Payload payload);
  void finishInstruction(const TokenView& word, const Mnemonic& mnemonic);

  void delimiter();
  void stray();
  void colonSigilLabel();
  void colonLabel();
  void finishLabel(const TokenView& name, LabelForm form);
  bool dollarWord(const TokenView& word);
  bool prefixTarget(const TokenView& head);
  void literal(const TokenView& head);
  void word(const TokenView& head, const Mnemonic* mnemonic);
  void macroCall(const TokenView& name, bool shadowsMnemonic);
  void operation(const TokenView& word, const Mnemonic& mnemonic);
  void operands(const TokenView& word, Op op);
  void repeated(const TokenView& keyword);
  Op meaningOf(const TokenView& word, const Mnemonic& mnemonic) const;
  void checkOnePerLine(const TokenView& head);
  void checkSpelling(const TokenView& word, const Mnemonic& mnemonic);

  Cursor& cursor_;
  SyntaxBuilder& tree_;
  const Flavour& flavour_;
  /// Where the present statement and its children begin.
  Position start_;
  SyntaxBuilder::Mark children_;
  /// The line of the last instruction, unless a delimiter has followed that instruction.
  std::optional<uint32_t> busyLine_;
  /// The same for the last label.
  std::optional<uint32_t> labelLine_;
  /// The first token of the last instruction.
  std::string_view lastHead_;
  bool lastWasLiteral_ = false;
};

}  // namespace polyasm::whitespace
