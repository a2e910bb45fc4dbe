// Reports a label that two included files both define. Each of them may be faultless in another
// program, so the message is on the include that brings the second.
#pragma once

#include <vector>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/document.h"

namespace polyasm::whitespace {

/// Adds at most one diagnostic for each include.
void checkIncludedDuplicates(const Document& document, const Modes& modes,
                             std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
