// The kinds of node in Monogram's syntax tree. Each comment gives an example, the node's token, its
// children and its payload. An *expression* is any node of the first two groups.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "analysis/dialects/monogram/syntax/form_words.h"
#include "analysis/syntax/syntax_tree.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

enum class Node : SyntaxKind {
  // Operands

  /// `total`
  Identifier,
  /// `0xFF`. In `a -1` the range leaves out the sign, which belongs to an `Infix`.
  Number,
  /// `⫽\d+⫽`
  Regex,
  /// `"text"`, on one line and without interpolation. In `.sql"text"` the children are a
  /// `StringTagDot` and a `StringTag`.
  String,
  /// `"a\(b)"`, or a string that is not closed. Token: its first piece. Children: those of a
  /// `String`, then each `StringText` and `Interpolation`.
  InterpolatedString,
  /// A string in three quotes. Token: the opening quotes. Children: those of a `String`, then a
  /// `StringText` or a `StringLine` for each line.
  MultilineString,
  /// `[a, b]`. Token: the opening bracket. Children: expressions. Payload: `Separator`.
  Delimited,
  /// `if a: b endif`. Token: the opener. Children: each `Part`, then the `Closer` if it is there. A
  /// form that is nested too deeply has no children. Payload: `FormInfo`.
  SurroundForm,
  /// `return! a`. It is like a `SurroundForm`, but a `!` follows its token, and it has no closer.
  PrefixForm,
  /// `<a x=1>b</a>`. Token: the first `<`. Children: a `TagName` or a `Delimited`, `Attributes`,
  /// `Children` and an `EndTagName`. Any of them may be missing.
  Element,
  /// Anonymous. Stands for the operand that `a +` lacks. Token: the operator's.
  MissingOperand,
  /// Anonymous. A token that starts no expression, where an expression was due.
  Unexpected,
  /// Anonymous. A word such as `endif` where no `if` is open.
  StrayCloser,

  // Operators. A chain of these makes a tree as deep as it is long, so do not recurse along it.

  /// `-a`. Token: the sign. Child: the operand.
  Prefix,
  /// `a + b`. Token: the sign, or the signed number of `a -1`. Children: the two operands.
  Infix,
  /// `f(a)`. Token: the opening bracket. Children: an expression and `Arguments`.
  Apply,
  /// `a.m(b)`. Token: the method's name. Children: an expression and `Arguments`.
  Invoke,
  /// `a.b`. Token: the property's name. Child: an expression. If the name is missing, the node is
  /// anonymous and its token is the dot.
  Get,

  // Parts of the above

  /// The `(a, b)` of a call. Token: the opening bracket. Children: expressions. Payload:
  /// `Separator`.
  Arguments,
  /// `else: b`. Token: the first of its label, or else the form's opener. Children: expressions.
  /// Payload: `PartLabel`.
  Part,
  /// Anonymous. The `endif` that closes its form.
  Closer,
  /// The `a` of `<a>`.
  TagName,
  /// All that a start tag has after its name. Children: each `Attribute`, and each `Delimited` or
  /// `AttributeName` that has no `=` after it.
  Attributes,
  /// `x=1`. Token: the `=`. Children: an `AttributeName` or a `Delimited`, then the value if it is
  /// there.
  Attribute,
  /// The `x` of `x=1`.
  AttributeName,
  /// All that stands between two tags. Children: expressions. Payload: `Separator`.
  Children,
  /// Anonymous. The `a` of `</a>`. Payload: `EndTagInfo`.
  EndTagName,
  /// Anonymous. The `.` and the `sql` of `.sql"text"`.
  StringTagDot,
  StringTag,
  /// A run of text in a string. The range is a part of the token. Payload: `StringStyle`.
  StringText,
  /// A line of a `MultilineString` that is empty or has interpolations. Token: the string's.
  /// Children: each `StringText` and `Interpolation`.
  StringLine,
  /// `\(a)`. Token: the `\(`. Children: expressions.
  Interpolation,
};

/// What stands between the expressions of a sequence.
enum class Separator : uint8_t {
  /// The sequence is too short to have any.
  None,
  Comma,
  Semicolon,
  LineBreak,
  /// It has more than one kind, which is an error.
  Mixed,
};

struct FormInfo {
  FormWord word = FormWord::Other;
  Separator separator = Separator::None;

  friend bool operator==(FormInfo, FormInfo) = default;
};

/// What starts a part of a form.
enum class PartLabel : uint8_t {
  /// The part is the form's first.
  Opener,
  /// The `:` of `if a: b`.
  Colon,
  /// `else:`, which is two tokens.
  Simple,
  /// `else-if`, which is three tokens. Comments may come before the last.
  Compound,
  /// `else if`, or another slip for a compound label.
  Damaged,
  /// Nothing does, as for the `b` of `go! a b`.
  None,
};

struct EndTagInfo {
  /// False for `</_>`, and for a wrong name.
  bool repeatsName = false;

  friend bool operator==(EndTagInfo, EndTagInfo) = default;
};

struct StringStyle {
  /// An index into `kQuotes`.
  uint8_t quote = 0;
  bool raw = false;

  friend bool operator==(StringStyle, StringStyle) = default;
};

inline Node kindOf(const SyntaxNode& node) { return static_cast<Node>(node.kind); }

/// Whether the first expression of such a part is a header.
inline bool hasHeader(PartLabel label) {
  return label == PartLabel::Opener || label == PartLabel::Compound || label == PartLabel::Damaged;
}

/// The `if` of a part whose label is `else-if`.
inline const TokenView& compoundWordOf(const SyntaxTree& tree, const SyntaxNode& part) {
  const auto tokens = tree.unit().tokens();
  size_t index = part.token + 2;
  while (index + 1 < tokens.size() && !tokens[index].is(Kind::Identifier)) ++index;
  return tokens[std::min(index, tokens.size() - 1)];
}

/// Whether the node is an operator that is written after its first child.
inline bool followsOperand(const SyntaxNode& node) {
  return node.is(Node::Infix, Node::Apply, Node::Invoke, Node::Get);
}

/// The sign that the token of a `Prefix` or an `Infix` stands for.
inline std::string_view signOf(const TokenView& token) {
  return token.is(Kind::Number) ? token.text.substr(0, 1) : token.text;
}

}  // namespace polyasm::monogram
