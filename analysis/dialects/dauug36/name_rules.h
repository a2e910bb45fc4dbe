// What each name stands for, and what may be wrong with it. See `Frontend` for the contracts.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/lookup.h"

namespace polyasm {
class Document;
}

namespace polyasm::dauug36 {

/// The note of a resolution.
enum Note : uint32_t {
  kAsExpected,
  /// Found only in the code above the first header, which named scopes may not be able to see.
  kInNamelessScope,
  /// Not found, but another scope has a label of the name.
  kLabelElsewhere,
  /// The `S` of `S::r` is missing or often repeated, which is reported on `S`.
  kNoSuchScope,
};

Resolution resolveName(NameId id, Lookup& lookup);
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names);
void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic);

/// The first label of its name, for a use that is `kLabelElsewhere`; else null.
const Occurrence* labelInAnotherScope(const Occurrence& use, const NameIndex& names);

}  // namespace polyasm::dauug36
