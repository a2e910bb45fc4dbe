// Decides which scope, label or register each name of a Dauug|36 program stands for.
#pragma once

#include <vector>

#include "analysis/names/lookup.h"

namespace polyasm::dauug36 {

/// See `Frontend::resolve`. The payload is a `Finding`.
Resolution resolveName(NameId id, Lookup& lookup);

/// For a use whose finding is `LabelElsewhere`, the first label of its name in the file. Otherwise
/// null.
const Occurrence* labelInAnotherScope(const Occurrence& use, const NameIndex& names);

/// The keys under which `resolveName` first looks for a name's definition.
std::vector<NameKey> keysSearchedFor(const NameEntry& entry, const NameIndex& names);

}  // namespace polyasm::dauug36
