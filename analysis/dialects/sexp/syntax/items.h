// Walks a list of expressions as the interpreter sees it. The items of `(f #a b)` are `f` and `b`.
#pragma once

#include "analysis/dialects/sexp/syntax/nodes.h"

namespace polyasm::sexp {

/// A run of sibling nodes, without those that are commented out. It is cheap to copy.
class Items {
 public:
  explicit Items(Siblings nodes) : nodes_(nodes) { skipDisabled(); }
  /// The items of a sequence, or the operand of a prefix.
  Items(const SyntaxTree& tree, const SyntaxNode& parent) : Items(tree.childrenOf(parent)) {}

  bool empty() const { return nodes_.empty(); }
  bool hasOnlyOne() const { return !empty() && rest().empty(); }
  bool startsWith(Node kind) const { return !empty() && front().is(kind); }

  const SyntaxNode& front() const { return nodes_.front(); }
  /// All but the first.
  Items rest() const { return Items(nodes_.rest()); }
  /// Removes the first and returns it.
  const SyntaxNode& take() {
    const SyntaxNode& taken = nodes_.take();
    skipDisabled();
    return taken;
  }

 private:
  void skipDisabled() {
    while (!nodes_.empty() && nodes_.front().is(Node::Disabled)) nodes_.take();
  }

  Siblings nodes_;
};

}  // namespace polyasm::sexp
