// What each label and register stands for, and what may be wrong with it. See `Frontend` for the
// contracts.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/lookup.h"

namespace polyasm {
class Document;
}

namespace polyasm::nuvm {

Resolution resolveName(NameId id, Lookup& lookup);
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names);
void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic);

/// Of a label that is defined twice, the assembler takes the last.
const Occurrence* winningDefinition(const Occurrence& use, const NameIndex& names);

}  // namespace polyasm::nuvm
