// The parser of Dauug|36. It builds the nodes of nodes.h, and reports the mistakes that one line
// shows by itself.
#pragma once

#include "analysis/syntax/parse_context.h"

namespace polyasm::dauug36 {

/// Parses one line, together with the lines that a parenthesis comment joins to it.
void parseUnit(const ParseContext& context);

}  // namespace polyasm::dauug36
