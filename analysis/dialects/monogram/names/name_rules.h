// Resolves and checks Monogram's names. An undefined name is never an error, so the check only says
// what each use means.
#pragma once

#include "analysis/names/lookup.h"

namespace polyasm::monogram {

/// The binder has already put each use into the scope of its definition, so a defined name resolves
/// to itself. The payload is the `Binding` of its first definition.
Resolution resolveName(NameId id, const NameIndex& names);
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names);

}  // namespace polyasm::monogram
