// Finds the mistakes that a token can have by itself, such as a bad digit or a curly quote.
#pragma once

#include "analysis/dialects/dauug36/syntax/terms.h"
#include "analysis/syntax/parse_context.h"

namespace polyasm::dauug36 {

/// Checks all the tokens of the unit. `statement` is the code after the header and the labels.
/// Returns whether some token leaves the form of the statement in doubt.
bool checkTokens(const ParseContext& context, Tokens statement);

}  // namespace polyasm::dauug36
