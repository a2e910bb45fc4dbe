// The steps that all forms of statement share: deciding what each term is, saying what is wrong,
// and building the nodes. assignment.h and command.h know the forms themselves.
#pragma once

#include <string>

#include "analysis/dialects/dauug36/syntax/terms.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::dauug36 {

/// A statement is *damaged* once it has had a message that leaves its form in doubt. It then gets
/// no other message about its form, and none about names that are undefined.
class StatementBuilder {
 public:
  StatementBuilder(const ParseContext& context, Terms terms, bool damaged)
      : context_(context), terms_(terms), damaged_(damaged) {}

  DiagnosticSink& diagnostics() const { return context_.diagnostics; }
  Terms terms() const { return terms_; }
  bool damaged() const { return damaged_; }

  // Deciding what a term is

  /// Also reports if the operation is unavailable, removed, privileged, or not in lower case.
  void setMnemonic(Term& word, const Operation& operation);
  /// Reports the word. `suggestion` may be null.
  void setUnknownMnemonic(Term& word, const Operation* suggestion);
  /// Goes on as if the unknown first word were `guess`, which may be null.
  void assumeOperation(const Operation* guess);
  /// Does nothing to a term that is not a name.
  void setRegister(Term& term, Usage usage, Certainty certainty = Certainty::Confirmed);
  void setTarget(Term& term, Certainty certainty = Certainty::Confirmed);
  /// Makes each name that is still undecided a register that may be read or written.
  void setRestAsRegisters(Certainty certainty);

  // Recovery

  /// Reports that the form is wrong. The undecided names become registers, so that navigation
  /// still finds them.
  void reject(Range range, Severity severity, Code code, std::string message);
  /// Rejects an operation that is not written in its shape, unless it may have other shapes.
  void rejectShape(const Operation& operation);
  /// Rejects the statement, and returns true, if an operator among `terms` has no operand after it.
  bool rejectDanglingOperator(Terms terms);
  /// Accepts the statement as it is, and returns true, if it has a word that could be an
  /// instruction whose syntax is not confirmed. An example is `x sto y`.
  bool acceptUnconfirmedSyntax();

  /// Adds the statement's node to the tree, with its terms as children.
  void finish(Node kind);

 private:
  void setName(Term& term, Node kind, Payload payload) const;
  Certainty unlessDamaged(Certainty certainty) const {
    return damaged_ ? Certainty::None : certainty;
  }

  const ParseContext& context_;
  Terms terms_;
  const Operation* operation_ = nullptr;
  bool damaged_;
};

}  // namespace polyasm::dauug36
