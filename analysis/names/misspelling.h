// Finds the definition that an undefined name was probably meant to have. It looks up each way to
// misspell the name, so the time that it takes does not depend on how many names there are.
#pragma once

#include <string_view>

#include "analysis/names/name_index.h"

namespace polyasm {

/// Whether one ASCII character added, dropped, replaced or swapped with its neighbour, or a change
/// to all upper or lower case, makes one name of the other.
bool areOneSlipApart(std::string_view left, std::string_view right);

/// Any definition in the key's namespace and scope whose name is one slip from the key's; or null.
const Occurrence* similarDefinition(const NameKey& key, const NameIndex& names);

/// A definition that nothing uses, in the key's namespace and scope, whose name is one slip from
/// the key's. Null if there is none.
const Occurrence* misspeltDefinition(const NameKey& key, const NameIndex& names);

}  // namespace polyasm
