// Parses sequences: the expressions in brackets, forms, elements and interpolations, with the
// separators between them and the closer after them.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// How far a sequence has got with its separators, which must all be of one kind.
struct Separators {
  Separator kind = Separator::None;
  /// An expression has just ended, and no separator has followed it yet.
  bool due = false;
  /// Where the first separator is, for as long as it is the only one. It may then be the mistake.
  std::optional<Range> onlyOne;
};

/// The context of the items of most sequences, which line breaks can separate.
inline constexpr ExpressionContext kItemContext{.needsSeparator = true};
/// The context of a call's arguments, where a line break is only white space.
inline constexpr ExpressionContext kArgumentContext{.lineBreaksEnd = false, .needsSeparator = true};

/// Parses one item and the comma or semicolon after it, if there is one. Adds exactly one node.
/// There must be a next token.
void parseItem(ParseState& state, Separators& separators, ExpressionContext context);
/// Parses a sequence in brackets, whose opening bracket is the next token, as a node of this kind.
void parseBracketed(ParseState& state, Node kind, ExpressionContext context);

/// Whether the sequence that `opener` began ends here, with or without its own closer.
bool atSequenceEnd(ParseState& state, const TokenView& opener);
/// Ends the innermost bracket or surround form after `atSequenceEnd`. Returns its closer, or else
/// reports that the closer is wrong or missing.
std::optional<TokenView> takeCloser(ParseState& state, const TokenView& opener);
/// Whether the token would close one of the open brackets, forms or elements.
bool closesSomething(const TokenStream& in, const TokenView& token);

}  // namespace polyasm::monogram
