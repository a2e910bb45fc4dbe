// Finds the mistakes that a word can have by itself, wherever it stands.
#pragma once

#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::nuvm {

/// Reports a bad word, a bad string or a word that is too long, and returns whether it did.
bool reportFlaw(const ParseContext& context, const Word& word);

}  // namespace polyasm::nuvm
