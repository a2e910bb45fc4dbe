// Reports a parenthesis comment that lacks its closer.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::dauug36 {

/// If the text ends inside a comment, reports that on the comment's opening run. Also removes the
/// diagnostics about names whose definition or use the comment may have swallowed.
void checkUnclosedComment(const Document& document, std::vector<Diagnostic>& found);

/// A comment that lacks its closer ends at that of a later comment, if there is one. If that makes
/// a statement wrong, reports the first comment in its place, and removes diagnostics as above.
void checkRunawayComment(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::dauug36
