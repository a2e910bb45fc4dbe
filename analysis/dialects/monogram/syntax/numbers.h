// Checks the spelling of numbers, which the lexer takes as tokens even when they are malformed.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// `token` must be the last that was taken.
void checkNumber(ParseState& state, const TokenView& token, ExpressionContext context);

}  // namespace polyasm::monogram
