// ASM's parser, which Lisps call the reader. It turns tokens into the nodes of nodes.h, and reports
// the syntax errors. It keeps its own stack, so deep nesting cannot overflow the machine's.
#pragma once

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::sexp {

/// Takes lines until one ends with every expression complete. Brackets that lie deeper than
/// `kMaxNesting` are matched, but neither they nor their contents get nodes.
void readUnit(const ParseContext& context, const BracketBalance& balance);

}  // namespace polyasm::sexp
