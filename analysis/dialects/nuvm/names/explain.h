// Words the diagnostics that check.h gives to nuvm's names.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::nuvm {

/// See `Frontend::explain`.
void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic);

}  // namespace polyasm::nuvm
