// Turns a unit's tokens into expressions, without recursion, and reports the syntax errors.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/incremental/unit.h"

namespace polyasm::sexp {

/// In pre-order, so the first child of an expression follows it.
struct Expression {
  /// The index of its first token: an atom, string, opening bracket or prefix.
  uint32_t token = 0;
  /// The index of the expression after it and its descendants.
  uint32_t next = 0;
  Position end;
  /// Of a form with checkpoints; else 0.
  ScopeId scope = 0;
};

/// Takes lines until every expression is complete. Those that are commented out are left out, as is
/// all that lies deeper than `kMaxNesting`.
std::pmr::vector<Expression> readExpressions(Unit& unit, const BracketBalance& balance);

}  // namespace polyasm::sexp
