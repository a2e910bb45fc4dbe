// A comment or string that is never closed swallows the rest of the text, including the names that
// are defined or used there. This hides the diagnostics that only follow from that.
//
//   jump done     `done` is not reported as undefined,
//   ( a note      because this comment, which is reported as unclosed,
//   done:         has swallowed its definition.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm {

class Document;

/// Where the last token of the text starts, following it back over all its lines. If the text ends
/// in an unclosed comment or string, that is its opening. The text must have a token.
Position lastOpening(const SourceText& text);

/// Removes each diagnostic that a name is undefined or unused, if that name also occurs in the text
/// after `opening`, up to the end of `lastLine`.
void dropSwallowedNames(const Document& document, Position opening, std::vector<Diagnostic>& found,
                        uint32_t lastLine = UINT32_MAX);

}  // namespace polyasm
