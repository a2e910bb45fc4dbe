// Uses the indentation to explain errors that the parser saw only one end of: where a missing
// closer belongs, and which line a stray closer was meant to match. It also finds the form whose
// only closer is missing, which to the parser is no form at all.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "lexer/text/source_text.h"

namespace polyasm::monogram {

/// Rewords errors, adds related places, and removes the errors that only follow from others. It
/// adds no error to a file that has none.
void traceBlockSlips(const SourceText& text, const Vocabulary& words,
                     std::vector<Diagnostic>& found);

}  // namespace polyasm::monogram
