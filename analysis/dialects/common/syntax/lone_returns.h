// For the dialects in which only LF ends a line comment. If a file's lines end in a lone CR, an
// editor shows many lines, but the language sees one comment that swallows them all.
#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "analysis/syntax/parse_context.h"

namespace polyasm {

/// Warns on each line of the unit that continues a token of one of the kinds in `comments`. A line
/// that starts with `opener` was meant as a comment anyway, and is not reported.
void reportSwallowedLines(const ParseContext& context, std::initializer_list<TokenKind> comments,
                          std::string_view opener);

/// If the file has such a warning, replaces all its diagnostics with the first of them, because any
/// other may be a consequence. The warning becomes an error if it replaces one.
void checkLoneReturns(std::vector<Diagnostic>& found);

}  // namespace polyasm
