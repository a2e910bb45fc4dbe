// The checks of a file as a whole: what is still open at its end.
#pragma once

#include <optional>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::whitespace {

/// The error for a comment that is still open at the end of the text.
std::optional<Diagnostic> unclosedComment(const Document& document);

/// Reports a comment or conditional that is still open at the end of the text.
void checkUnclosed(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
