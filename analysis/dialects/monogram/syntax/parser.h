// The entry to Monogram's parser. The grammar is in expressions.h, sequences.h, forms.h,
// elements.h, strings.h and numbers.h, whose functions call each other and share a `ParseState`.
#pragma once

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::monogram {

/// Parses one top-level expression, and any others that share a line with it. They become the roots
/// of the tree. `words` and `balance` are those of the whole file.
void parseUnit(const ParseContext& context, const Vocabulary& words, const BracketBalance& balance);

}  // namespace polyasm::monogram
