// The reader reports a missing bracket or quote where it notices one, which may be far from the
// slip. This moves the report to where the layout says that the slip is.
#pragma once

#include <vector>

#include "analysis/document.h"

namespace polyasm::sexp {

/// Where one change mends a top-level form, replaces the form's errors about brackets and strings
/// with one at that change. It adds no error to a file that has none.
void locateSlips(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::sexp
