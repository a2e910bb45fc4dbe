// Quick fixes and refactorings. Their edits use the file's own line endings.
#pragma once

#include <vector>
#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;

/// The fixes for one of the document's diagnostics, the likeliest first.
std::vector<Fix> quickFixes(const Document& document, Diagnostic diagnostic);

/// Other ways to write the number at the start of the range, and a comment around the range.
std::vector<Fix> refactorings(const Document& document, Range range);

}  // namespace polyasm
