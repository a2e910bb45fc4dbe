// What each name stands for, and what may be wrong with it. See `Frontend` for the contracts.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialects/whitespace/modes.h"
#include "analysis/names/lookup.h"

namespace polyasm::whitespace {

Resolution resolveName(NameId id, Lookup& lookup, const Modes& modes);
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names, const Modes& modes);
void explainName(const Occurrence& occurrence, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic);

/// Of a macro or variable that is defined more than once, the last definition above the use.
const Occurrence* definitionInForce(const Occurrence& use, const NameIndex& names);
std::string_view nameWithin(std::string_view token, const Occurrence& occurrence,
                            const Document& document, const Flavour& flavour);

}  // namespace polyasm::whitespace
