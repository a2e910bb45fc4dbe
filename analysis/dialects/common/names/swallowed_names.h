// A comment or string that is never closed takes the rest of the text, and the names in it.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm {

class Document;

/// The start of the last token that continues no other. The text must have a token.
Position lastOpening(const SourceText& text);

/// Removes the findings that a name is undefined or unused, if the text from `opening` on has it.
void dropSwallowedNames(const Document& document, Position opening, std::vector<Diagnostic>& found);

}  // namespace polyasm
