// The kinds of node in an ASM syntax tree. All of them are named, and each is one expression. A
// node's token is its first: the opening bracket, the prefix, or the atom itself.
//
// The syntax says nothing of what a form does: `(var x 1)` is a tuple like any other. A program can
// give the word `var` another meaning, so only the binder can tell that it defines `x`.
#pragma once

#include <cassert>
#include <optional>

#include "analysis/syntax/syntax_tree.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {

enum class Node : SyntaxKind {
  // Sequences. The children are the expressions between the brackets. A sequence that is never
  // closed ends with its last child.

  /// `(f a b)`
  Tuple,
  /// `[a b]`, and also the lambda `[a -> b]`, whose arrow is a symbol.
  Vector,
  /// `{a b}`
  Set,

  // Prefixes. The only child is the operand, which broken code may lack. Prefixes can be chained
  // without limit, as in `''''x`, so follow them with a loop and not by recursion.

  /// `'x`
  Quote,
  /// `` `x ``
  Quasiquote,
  /// `$x`
  Embed,
  /// `@while x`. The keyword is not a child; the payload is a `Tag`.
  Tagged,
  /// `#x`, an expression that is commented out. It may stand wherever an expression may.
  Disabled,

  // Atoms, which have no children.

  /// `push!`
  Symbol,
  /// `1.5`
  Number,
  /// `"text"`. If it has several lines, its token is the piece on the first.
  String,
};

struct Tag {
  /// The token after the `@`, if there is one. Unless it is a symbol, an error has been reported
  /// and the token also starts the operand.
  std::optional<TokenIndex> keyword;

  friend bool operator==(const Tag&, const Tag&) = default;
};

inline Node kindOf(const SyntaxNode& node) { return static_cast<Node>(node.kind); }

constexpr bool isSequence(Node kind) {
  return kind == Node::Tuple || kind == Node::Vector || kind == Node::Set;
}

/// The kind of the node that starts with a token, which must not be a closer or a line comment.
inline Node nodeStartedBy(const TokenView& token) {
  if (token.is(Kind::Symbol)) return Node::Symbol;
  if (token.is(Kind::Number)) return Node::Number;
  if (token.is(Kind::String)) return Node::String;
  assert(token.is(Kind::Open, Kind::Prefix));
  switch (token.text[0]) {
    case '(': return Node::Tuple;
    case '[': return Node::Vector;
    case '{': return Node::Set;
    case '\'': return Node::Quote;
    case '`': return Node::Quasiquote;
    case '$': return Node::Embed;
    case '@': return Node::Tagged;
    default: return Node::Disabled;
  }
}

}  // namespace polyasm::sexp
