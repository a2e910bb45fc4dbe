// Parses operands and the operators between them, calls and properties included.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// Adds exactly one node. There must be a next token.
void parseExpression(ParseState& state, ExpressionContext context);
/// The same for one operand, without any operator.
void parseOperand(ParseState& state, ExpressionContext context);

/// Whether an expression may start with this token.
bool startsExpression(const TokenStream& in, const TokenView& token);

}  // namespace polyasm::monogram
