// The steps that all forms of statement share: giving a term its meaning, and saying what is wrong.
#pragma once

#include <string>

#include "analysis/dialects/dauug36/operations.h"
#include "analysis/dialects/dauug36/symbols.h"
#include "analysis/dialects/dauug36/terms.h"

namespace polyasm::dauug36 {

class Statement {
 public:
  /// A `doubtful` statement has had its message already, and draws no other about its form.
  Statement(Unit& unit, ScopeId scope, Terms terms, bool doubtful)
      : unit_(unit), scope_(scope), terms_(terms), doubtful_(doubtful) {}

  Unit& unit() { return unit_; }
  ScopeId scope() const { return scope_; }
  Terms terms() const { return terms_; }
  bool doubtful() const { return doubtful_; }
  void doubt() { doubtful_ = true; }
  /// `certainty`, or none if the statement is doubtful.
  Use use(Certainty certainty = Certainty::Confirmed) const {
    return Use::in(scope_, doubtful_ ? Certainty::None : certainty);
  }

  /// Paints the word and reports on its case and standing.
  void operation(Term& word, const Operation& operation);
  void unknownOperation(Term& word, const Operation* suggestion);
  /// Mentions a register; a number needs nothing. Returns the symbol, if any.
  NameId operand(Term& term, Role role, Use use);
  NameId operand(Term& term, Role role) { return operand(term, role, use()); }
  void target(Term& term, Space space, Use use);

  /// Reports that the form is wrong, and occurrences the names that are left so that they navigate.
  void reject(Range range, Severity severity, Code code, std::string message);
  /// Rejects an operation in a shape that is not its own, unless it may have other shapes.
  void rejectShape(const Operation& operation);
  /// Rejects the statement if an operator among `terms` has no operand after it.
  bool rejectDanglingOperator(Terms terms);
  /// If an operation of unknown or inferred syntax may be what the line is about, only resolves the
  /// line's names, and returns true.
  bool acceptUnconfirmedSyntax();
  /// Mentions each name that has no meaning yet, as a register that may be read or written.
  void resolveRest(Certainty certainty);

 private:
  NameId occurrence(Term& term, Space plain, Space member, Role role, Use use);

  Unit& unit_;
  ScopeId scope_;
  Terms terms_;
  bool doubtful_;
};

}  // namespace polyasm::dauug36
