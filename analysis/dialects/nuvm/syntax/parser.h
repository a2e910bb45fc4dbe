// nuvm's parser. It builds the nodes of nodes.h, and reports the mistakes that one statement shows
// by itself.
#pragma once

#include "analysis/dialects/nuvm/syntax/signatures.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::nuvm {

/// Parses the statements of one line. Line breaks mean nothing in nuvm, so the unit also takes the
/// lines that hold the rest of their operands.
void parseUnit(const ParseContext& context, SyntaxVersion version);

}  // namespace polyasm::nuvm
