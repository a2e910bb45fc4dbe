// A string may have several lines, so one missing or surplus quote turns all later code into
// strings, and strings into code. The reader notices only at the last quote of the file.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/syntax/token_view.h"
#include "lexer/text/source_text.h"

namespace polyasm::sexp {

/// Of the strings that run over their line between lines `first` and `last`, the opening quote of
/// the one that should not. If it ended with its line, no string would be left open, and the least
/// code would lie in strings. Nothing if the lines read best as they are.
std::optional<Range> findStrayQuote(const SourceText& text, uint32_t first, uint32_t last);

/// The code of the top-level forms below a stray quote, up to line `last`, as it would be lexed if
/// the quote were mended.
std::vector<TokenView> formsBelowStrayQuote(const SourceText& text, Range quote, uint32_t last);

}  // namespace polyasm::sexp
