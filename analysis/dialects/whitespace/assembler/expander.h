// Replaces the call of a macro by the macro's body, for the reader to read next.
#pragma once

#include <vector>

#include "analysis/dialects/whitespace/assembler/definitions.h"
#include "analysis/dialects/whitespace/assembler/emitter.h"

namespace polyasm::whitespace {

/// Each function throws a `Finding` if the arguments do not suit the macro.
class Expander {
 public:
  Expander(const Definitions& definitions, Emitter& emitter)
      : definitions_(definitions), emitter_(emitter) {}

  /// Expands the next token if it is a macro that needs no help from the parser. Returns whether it
  /// was.
  bool expandNextWord(StatementReader& reader);
  /// Expands the first macro among the operands of the statement that was just parsed, which is
  /// then read again. Returns whether there was one.
  bool expandOperand(StatementReader& reader, const SyntaxNode& statement);
  /// `call` is the `MacroCall` that was just parsed. Its name may be unknown.
  void expandCall(StatementReader& reader, const SyntaxNode& call);

 private:
  const Macro* replacementFor(StatementReader& reader, const TokenView& word) const;
  void replaceWord(StatementReader& reader, TokenIndex resume, const Macro& macro);
  void takeParenthesised(StatementReader& reader, const MovedToken& name);
  void substitute(const Macro& macro, const MovedToken& name);

  const Definitions& definitions_;
  Emitter& emitter_;
  /// The tokens of all arguments of the present call, and for each argument where it ends.
  std::vector<MovedToken> arguments_;
  std::vector<size_t> argumentEnds_;
  std::vector<MovedToken> expansion_;
};

/// The error for a word that stands where a macro or a constant must, and was not replaced. `code`
/// is `UnknownMnemonic` or `UndefinedConstant`.
Finding unexpandedWord(const StatementReader& reader, const TokenView& word, Code code,
                       const Definitions& definitions);

}  // namespace polyasm::whitespace
