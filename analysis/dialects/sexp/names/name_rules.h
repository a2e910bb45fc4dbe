// Resolves ASM's names and says what their uses mean. No use is ever an error, because a macro can
// define any name.
#pragma once

#include "analysis/names/lookup.h"

namespace polyasm::sexp {

/// The binder has already put each use into the scope that defines it. What is left is to choose
/// between a definition in this file, one in an imported file, and a builtin, in that order.
Resolution resolveName(NameId id, const Lookup& lookup);

NameCheckResult checkOccurrence(const Occurrence& occurrence, const NameIndex& names);

}  // namespace polyasm::sexp
