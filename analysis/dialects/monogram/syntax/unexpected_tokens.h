// Explains a token that stands where an expression is due, but starts none.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// Takes and reports the next token, and adds an `Unexpected` or a `StrayCloser` for it.
void rejectToken(ParseState& state);

}  // namespace polyasm::monogram
