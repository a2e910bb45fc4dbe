// Parses elements, which look like XML but hold expressions: `<a x=1>b, c</a>`.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// The next token must be `<`.
void parseElement(ParseState& state);

}  // namespace polyasm::monogram
