// A missing quote makes text of code or code of text. This removes the errors that come of that.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm::monogram {

/// A quote that touches the text before it was meant to close a string, so that text was not meant
/// as code and its errors go. So does the quote's own error, if the line above opened the string.
void traceUnclosedStrings(const SourceText& text, std::vector<Diagnostic>& found);

/// For strings of several lines. If the opening quotes are missing or are only two, the text is
/// read as code and the closing quotes open a string. The errors that this causes become one, at
/// the opening. If the closing quotes are only two, the error points to them.
void traceShortQuotes(const SourceText& text, std::vector<Diagnostic>& found);

}  // namespace polyasm::monogram
