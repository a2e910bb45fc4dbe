// Finds the definition that each name stands for. `Frontend` has the contracts.
#pragma once

#include <vector>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/names/lookup.h"

namespace polyasm::whitespace {

Resolution resolveName(NameId id, Lookup& lookup, const Modes& modes);

std::vector<NameKey> keysOfDefinition(const NameEntry& undefined, const NameIndex& names);

/// A macro or variable may be defined several times, and then the last definition above the use
/// holds. For a label, the first holds.
const Occurrence* definitionInForce(const Occurrence& use, const NameIndex& names);

}  // namespace polyasm::whitespace
