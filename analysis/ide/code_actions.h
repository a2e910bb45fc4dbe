// Edits to offer. Unlike those of a diagnostic as it comes, these have the file's own line ends.
#pragma once

#include <vector>
#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;

/// For one of the document's diagnostics, the likeliest first.
std::vector<Fix> quickFixes(const Document& document, Diagnostic diagnostic);

/// Other ways to write the number at the start of the range, and a comment around the range.
std::vector<Fix> refactorings(const Document& document, Range range);

}  // namespace polyasm
