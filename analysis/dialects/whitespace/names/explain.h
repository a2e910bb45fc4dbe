// Words the diagnostics that check.h decides on.
#pragma once

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/document.h"

namespace polyasm::whitespace {

/// `Frontend::explain` has the contract.
void explainName(const Occurrence& occurrence, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic);

}  // namespace polyasm::whitespace
