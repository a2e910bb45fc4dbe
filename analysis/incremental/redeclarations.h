// Tells which symbols a run of units really declared anew. A declaration that it both removed and
// put back has not changed for any occurrence outside it, so typing beside a much-used name checks
// none of its uses.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "analysis/names/name_index.h"

namespace polyasm {

struct Declaration {
  NameId name;
  uint32_t detail;
  /// How many gaps the run left above it.
  uint32_t stretch;
  Role role;

  friend bool operator==(const Declaration&, const Declaration&) = default;
};

/// Both set `NameEntry::redeclared`. The lists are in the order of the text.
void markRedeclared(std::span<const Declaration> before, std::span<const Declaration> after,
                    NameIndex& names);
/// For a run with gaps, most of whose lines were parsed only to get to the others. Compares symbol
/// by symbol, and returns those that differ.
std::vector<NameId> markEachRedeclared(std::span<Declaration> before, std::span<Declaration> after,
                                       NameIndex& names);

}  // namespace polyasm
