// Finds the names whose declarations really changed when some units were parsed again. A
// declaration that was removed and then put back unchanged concerns no other occurrence, so typing
// beside a much-used name does not check its uses again.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "analysis/names/name_index.h"

namespace polyasm {

struct Declaration {
  NameId name;
  /// How many runs of skipped lines lie above it. If this changes, the declaration has moved past
  /// occurrences that were not parsed again.
  uint32_t gapsAbove;
  Payload payload;
  Role role;

  friend bool operator==(const Declaration&, const Declaration&) = default;
};

/// Compares the declarations that the units had with those that they have, both in textual order,
/// and marks the names between the first difference and the last.
void markRedeclared(std::span<const Declaration> before, std::span<const Declaration> after,
                    NameIndex& names);

/// Like `markRedeclared`, for a parse that skipped lines. It compares each name separately,
/// reorders both lists, and returns the names that it marked.
std::vector<NameId> markEachRedeclared(std::span<Declaration> before, std::span<Declaration> after,
                                       NameIndex& names);

}  // namespace polyasm
