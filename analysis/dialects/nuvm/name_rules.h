// What each label and register stands for, and what may be wrong with it. See `Language` for the
// contracts.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/lookup.h"

namespace polyasm {
class Document;
}

namespace polyasm::nuvm {

Resolution resolveName(SymbolId id, Lookup& lookup);
Verdict checkName(const Mention& mention, const NameIndex& names);
void explainName(const Mention& mention, const Document& document, Diagnostic& diagnostic);

/// Of a label that is defined twice, the assembler takes the last.
const Mention* winningDefinition(const Mention& use, const NameIndex& names);

}  // namespace polyasm::nuvm
