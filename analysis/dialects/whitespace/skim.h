// A rough reading of one line that knows no flavour and no macro: enough to count what a file does.
#pragma once

#include <span>
#include <string_view>

#include "lexer/dialects/whitespace/lexer.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

struct ScannedStatement {
  enum class Shape : uint8_t {
    Instruction,
    Literal,
    Label,
    MacroEnd,
    MacroCall,
    Delimiter,
    Unknown
  };

  Shape shape = Shape::Unknown;
  /// The index of the first token, and its text.
  size_t index = 0;
  std::string_view text;
  const Mnemonic* mnemonic = nullptr;
  /// The rest of the statement: operands, or a label's colon.
  std::span<const Token> rest;
};

/// Gives the statements of a line in turn. An unknown word takes all up to the next delimiter.
class Skimmer {
 public:
  Skimmer(std::string_view text, std::span<const Token> tokens) : text_(text), tokens_(tokens) {}

  /// False at the end of the line.
  bool next(ScannedStatement& statement);
  std::string_view textOf(Token token) const {
    return text_.substr(token.begin(), token.end() - token.begin());
  }

 private:
  template <class... Kinds>
  bool nextIs(Kinds... kinds) const {
    return at_ < tokens_.size() && (tokens_[at_].is(kinds) || ...);
  }
  void skipValues(size_t most);
  void skipOperands(const Mnemonic& mnemonic);
  ScannedStatement::Shape word(ScannedStatement& statement);

  std::string_view text_;
  std::span<const Token> tokens_;
  size_t at_ = 0;
};

/// Whether a word that is no mnemonic defines a label by its sigil: `@l`, `.l` or `label_l`.
bool hasLabelSigil(std::string_view word);

}  // namespace polyasm::whitespace
