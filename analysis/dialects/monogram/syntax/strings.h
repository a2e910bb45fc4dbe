// Parses strings, the code that is interpolated in them, and regular expressions.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// Whether the next token, which must be `.`, starts a string such as `.sql"text"` or `."text"`.
bool atTaggedString(TokenStream& in);
/// The next token must start a string, which may be a tagged one.
void parseString(ParseState& state);
/// The next token must be a regular expression.
void parseRegex(ParseState& state);

}  // namespace polyasm::monogram
