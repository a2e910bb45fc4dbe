// Groups a statement's tokens into *terms*. A qualified name such as `f::x` is one term, and a cast
// is part of the operand beside it, so `<wrap> d = f::x + 1` has five terms.
#pragma once

#include <cassert>
#include <memory_resource>
#include <span>
#include <vector>

#include "analysis/dialects/dauug36/syntax/nodes.h"
#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {

/// Consecutive tokens of code, without the comments between them.
using Tokens = std::span<const TokenView>;

/// A term while the parser is still deciding what it is.
struct Term {
  /// All of them, including casts.
  Tokens tokens;
  /// The name, number or symbol itself.
  const TokenView* token = nullptr;
  /// The `f` of `f::x`, or null.
  const TokenView* qualifier = nullptr;
  bool hasCast = false;

  // What the node will be. A name stays a `Symbol` until the parser gives it another kind.
  Node kind = Node::Symbol;
  Payload payload;
  Certainty qualifierCertainty = Certainty::None;

  Range range() const { return {tokens.front().start, tokens.back().end()}; }

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return token->is(kinds...);
  }
  bool isName() const { return is(Kind::Identifier); }
  bool isPlainName() const { return isName() && qualifier == nullptr; }
  bool isUndecidedName() const { return isName() && kind == Node::Symbol; }
  bool isOperand() const { return is(Kind::Identifier, Kind::Number); }
  bool isBinaryOperator() const {
    return is(Kind::Plus, Kind::Minus, Kind::OtherAdditive, Kind::Boolean);
  }
  bool isComparison() const { return is(Kind::Less, Kind::Greater, Kind::OtherComparison); }

  /// The operation that the term names if it is a mnemonic, or null.
  const Operation* asOperation() const {
    return isPlainName() ? findOperation(token->text) : nullptr;
  }
};

using Terms = std::span<Term>;

inline Range rangeOf(Terms terms) {
  assert(!terms.empty());
  return {terms.front().range().start, terms.back().range().end};
}

std::pmr::vector<Term> groupTerms(Tokens tokens, std::pmr::memory_resource* scratch);

/// Adds the term's node, with its qualifier and casts as children.
void addTermNode(SyntaxBuilder& tree, const Term& term);

}  // namespace polyasm::dauug36
