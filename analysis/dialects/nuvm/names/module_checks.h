// Checks a nuvm module as a whole.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::nuvm {

/// Reports parts that are missing or out of order, a lack of constants, and labels at the very end.
void checkModule(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::nuvm
