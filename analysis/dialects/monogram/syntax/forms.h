// Parses forms and their labels. The next token must be the word that opens the form.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// `if a: b else: c endif`
void parseSurroundForm(ParseState& state);
/// `return! a`
void parsePrefixForm(ParseState& state);

}  // namespace polyasm::monogram
