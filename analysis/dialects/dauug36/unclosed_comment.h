#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {
class Document;
}

namespace polyasm::dauug36 {

/// If the text ends inside a comment, reports that on the comment's opening run, and removes the
/// findings about names whose definition or use the comment may have swallowed.
void checkUnclosedComment(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::dauug36
