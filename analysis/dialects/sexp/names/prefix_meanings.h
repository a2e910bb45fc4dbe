// Classifies the tokens whose meaning comes from a prefix, whatever form they stand in.
#pragma once

#include "analysis/names/classification.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::sexp {

/// Makes all of `#expression` disabled code, and the keyword of `@keyword` a flag.
void classifyPrefixed(const SyntaxTree& tree, Classifier& classifier);

}  // namespace polyasm::sexp
