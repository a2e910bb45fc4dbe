// Words the diagnostics that check.h gives to the names of Dauug|36.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/document.h"

namespace polyasm::dauug36 {

/// See `Frontend::explain`.
void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic);

}  // namespace polyasm::dauug36
