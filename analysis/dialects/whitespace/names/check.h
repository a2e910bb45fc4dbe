// Decides what is wrong with an occurrence of a name. explain.h puts that into words.
#pragma once

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/names/name_index.h"

namespace polyasm::whitespace {

/// `Frontend::check` has the contract.
NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names, const Modes& modes);

}  // namespace polyasm::whitespace
