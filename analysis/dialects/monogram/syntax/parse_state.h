// What the parts of the parser share while they read one unit: the token stream, the tree, the
// errors, and the little that must be remembered across a recursion.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "analysis/dialects/monogram/syntax/nodes.h"
#include "analysis/dialects/monogram/syntax/token_stream.h"

namespace polyasm::monogram {

/// What the surroundings of an expression mean for how it is read.
struct ExpressionContext {
  /// A line break before an infix sign or a bracket ends the expression.
  bool lineBreaksEnd = true;
  /// It stands directly in a form, where `:` is not an operator.
  bool inForm = false;
  /// No other expression may follow it without a separator.
  bool needsSeparator = false;
  /// It is a *header*: the expression after an opener or a compound label, which a `:` may end.
  bool isHeader = false;
  /// It stands directly in brackets in a start tag.
  bool inTag = false;
};

/// Where a node starts, in the tree and in the text.
struct NodeStart {
  SyntaxBuilder::Mark mark;
  Position position;
};

/// An operator that waits for its right operand.
struct PendingOperator {
  NodeStart start;
  TokenIndex sign;
  Node kind;
  /// The loosest precedence and the context that hold again once it has its operand.
  int outerLimit;
  ExpressionContext outerContext;
};

struct ParseState {
  ParseState(const ParseContext& context, const Vocabulary& words, const BracketBalance& balance)
      : unit(context.unit),
        tree(context.tree),
        checkpoints(context.checkpoints),
        errors(context.diagnostics),
        in(context, words, balance, errors),
        pendingOperators(context.scratch),
        openElements(context.scratch),
        interpolationEnds(context.scratch) {}

  /// The start of a node that begins with the next token.
  NodeStart startAtNext() {
    const TokenView* next = in.peek();
    return {tree.mark(), next != nullptr ? next->start : in.end()};
  }
  /// The start of a node that begins where the last token ended.
  NodeStart startAfterLast() const { return {tree.mark(), in.end()}; }
  /// Adds a node that ends with the last token taken.
  SyntaxNode& finish(NodeStart start, Node kind, const TokenView& token, Payload payload = {}) {
    return tree.parent(start.mark, kind, token, {std::min(start.position, in.end()), in.end()},
                       payload);
  }

  /// Reports an error of grammar. A line gets at most one, and none if it has a bad character.
  Diagnostic& error(Range range, Code code, std::string message);
  Diagnostic& error(Diagnostic found);
  /// Offers to put `text` after the last token, unless an unclosed string would swallow it there.
  void offerToAppend(Diagnostic& found, std::string title, std::string text) const;

  Unit& unit;
  SyntaxBuilder& tree;
  Checkpoints& checkpoints;
  ErrorReporter errors;
  TokenStream in;

  /// How many instances of `NestingLevel` there are.
  size_t depth = 0;
  /// Operators wait here instead of on the call stack, so a chain of them may be of any length.
  std::pmr::vector<PendingOperator> pendingOperators;
  /// The names of the open elements; nothing for a name that is an expression in brackets.
  std::pmr::vector<std::optional<TokenView>> openElements;
  /// The last `<` that was read as less-than although it looks like the start of a tag.
  std::optional<Range> tagLikeLessThan;
  /// Where the last string that lacks its closing quote ends.
  std::optional<Position> endOfUnclosedString;
  /// For the index of an interpolation's first token, that of its last; 0 if it is not closed.
  std::pmr::vector<TokenIndex> interpolationEnds;
};

}  // namespace polyasm::monogram
