// Reports a parenthesis comment that runs to the end of the file.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::dauug36 {

/// If the text ends inside a comment, reports that on the comment's opening run. Also removes the
/// diagnostics about names whose definition or use the comment may have swallowed.
void checkUnclosedComment(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::dauug36
