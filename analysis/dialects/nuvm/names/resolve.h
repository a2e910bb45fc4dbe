// Decides what each label, constant and register of a nuvm module stands for.
#pragma once

#include "analysis/names/lookup.h"

namespace polyasm::nuvm {

/// See `Frontend::resolve`. A name without a definition gets an `Absence` as its payload.
Resolution resolveName(NameId id, Lookup& lookup);

/// See `Frontend::definitionFor`. Of a label that is defined twice, the assembler takes the last.
const Occurrence* lastDefinition(const Occurrence& use, const NameIndex& names);

}  // namespace polyasm::nuvm
