// What each name stands for, and what may be wrong with it. See `Language` for the contracts.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialects/whitespace/modes.h"
#include "analysis/names/lookup.h"

namespace polyasm::whitespace {

Resolution resolveName(SymbolId id, Lookup& lookup, const Modes& modes);
Verdict checkName(const Mention& mention, const NameIndex& names, const Modes& modes);
void explainName(const Mention& mention, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic);

/// Of a macro or variable that is defined more than once, the last definition above the use.
const Mention* definitionInForce(const Mention& use, const NameIndex& names);
std::string_view nameWithin(std::string_view token, const Mention& mention,
                            const Document& document, const Flavour& flavour);

}  // namespace polyasm::whitespace
