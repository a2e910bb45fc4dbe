// The syntax of one unit: nodes with a dialect's own kinds, in a flat array. A parser builds the
// tree with `SyntaxBuilder`, and the binder and the features read it. No tree is stored; a feature
// that needs one asks `Document::reparse`.
//
// As in tree-sitter, a *named* node is a construct that a user would recognise. It is printed by
// `polyasm tree`, it folds, and it is a step of "expand selection". An *anonymous* node only tells
// the binder about a part of its parent, such as a keyword or a word that recovery skipped.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

#include "analysis/syntax/payload.h"
#include "analysis/syntax/unit.h"

namespace polyasm {

/// A value of a dialect's own enumeration of node kinds.
using SyntaxKind = uint8_t;

/// The index of a node in its tree.
using NodeIndex = uint32_t;
inline constexpr NodeIndex kNoNode = ~NodeIndex{0};

struct SyntaxNode {
  Range range;
  /// The token that says most about the node: a name, a mnemonic, an operator or an opener.
  TokenIndex token = 0;
  NodeIndex firstChild = kNoNode;
  NodeIndex nextSibling = kNoNode;
  SyntaxKind kind = 0;
  bool named = true;
  /// What else the parser found out, such as an instruction's operation. The kind decides the type.
  Payload payload;

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return ((kind == static_cast<SyntaxKind>(kinds)) || ...);
  }
};

/// A node and the siblings that follow it.
class Siblings {
 public:
  Siblings(const SyntaxNode* nodes, NodeIndex first) : nodes_(nodes), first_(first) {}

  bool empty() const { return first_ == kNoNode; }
  const SyntaxNode& front() const {
    assert(!empty());
    return nodes_[first_];
  }
  /// All but the first.
  Siblings rest() const { return {nodes_, front().nextSibling}; }
  /// Removes the first and returns it.
  const SyntaxNode& take() {
    const SyntaxNode& taken = front();
    first_ = taken.nextSibling;
    return taken;
  }

  // The list is its own iterator, so that it can be used in a `for` loop.
  Siblings begin() const { return *this; }
  std::default_sentinel_t end() const { return {}; }
  const SyntaxNode& operator*() const { return front(); }
  void operator++() { take(); }
  bool operator==(std::default_sentinel_t /*end*/) const { return empty(); }

 private:
  const SyntaxNode* nodes_;
  NodeIndex first_;
};

struct NodeAtDepth {
  const SyntaxNode* node;
  /// How many named nodes enclose it.
  uint32_t depth;
};

class SyntaxTree {
 public:
  explicit SyntaxTree(const Unit& unit) : unit_(unit) {}

  const Unit& unit() const { return unit_; }
  const TokenView& tokenOf(const SyntaxNode& node) const { return unit_.tokens()[node.token]; }

  /// All nodes, each after its children.
  std::span<const SyntaxNode> nodes() const { return nodes_; }
  /// The nodes that have no parent.
  Siblings roots() const { return {nodes_.data(), firstRoot_}; }
  Siblings childrenOf(const SyntaxNode& node) const { return {nodes_.data(), node.firstChild}; }
  /// The named nodes, each before its children. A chain of operators makes a tree as deep as it is
  /// long, so prefer this list to recursion.
  std::vector<NodeAtDepth> namedNodes() const;

 private:
  friend class SyntaxBuilder;

  const Unit& unit_;
  std::vector<SyntaxNode> nodes_;
  NodeIndex firstRoot_ = kNoNode;
};

/// Builds a tree from the leaves up. For `a + b`:
///
///   const auto start = builder.mark();
///   builder.leaf(Node::Name, a);
///   builder.leaf(Node::Name, b);
///   builder.parent(start, Node::Infix, plus, {a.start, b.end()});
///
/// A mark may be used again, to wrap a parent in another. The references that the functions return
/// last until the next node is added.
class SyntaxBuilder {
 public:
  /// Where a node's children begin.
  struct Mark {
    size_t orphans = 0;
  };

  explicit SyntaxBuilder(SyntaxTree& tree) : tree_(tree) {}

  Mark mark() const { return {orphans_.size()}; }

  /// Adds a node whose children are the nodes added since `mark` that have no parent yet.
  template <class Kind>
  SyntaxNode& parent(Mark since, Kind kind, const TokenView& token, Range range,
                     Payload payload = {}) {
    const NodeIndex firstChild = adopt(since);
    orphans_.push_back(static_cast<NodeIndex>(tree_.nodes_.size()));
    SyntaxNode& node = tree_.nodes_.emplace_back();
    node.range = range;
    node.token = token.index;
    node.firstChild = firstChild;
    node.kind = static_cast<SyntaxKind>(kind);
    node.payload = payload;
    return node;
  }

  /// Adds a named node for one token.
  template <class Kind>
  SyntaxNode& leaf(Kind kind, const TokenView& token, Payload payload = {}) {
    return parent(mark(), kind, token, token.range(), payload);
  }

  /// Adds an anonymous node for one token.
  template <class Kind>
  SyntaxNode& anonymous(Kind kind, const TokenView& token, Payload payload = {}) {
    SyntaxNode& node = leaf(kind, token, payload);
    node.named = false;
    return node;
  }

  /// The nodes added since `mark` that have no parent yet, for a parser that must look back.
  std::span<const NodeIndex> orphansSince(Mark since) const {
    return std::span(orphans_).subspan(since.orphans);
  }
  SyntaxNode& operator[](NodeIndex index) { return tree_.nodes_[index]; }

  // For the engine

  void clear() {
    tree_.nodes_.clear();
    tree_.firstRoot_ = kNoNode;
  }
  /// Makes the nodes without a parent the tree's roots.
  void finish() { tree_.firstRoot_ = adopt({}); }

 private:
  /// Links the orphans since the mark as siblings, and returns the first of them.
  NodeIndex adopt(Mark since) {
    assert(since.orphans <= orphans_.size());
    NodeIndex first = kNoNode;
    for (; orphans_.size() > since.orphans; orphans_.pop_back()) {
      tree_.nodes_[orphans_.back()].nextSibling = first;
      first = orphans_.back();
    }
    return first;
  }

  SyntaxTree& tree_;
  std::vector<NodeIndex> orphans_;
};

}  // namespace polyasm
