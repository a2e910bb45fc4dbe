// Finds what a unit's expressions define, use and import.
#pragma once

#include <cstdint>
#include <span>

#include "analysis/sexp/reader.h"

namespace polyasm::sexp {

enum class Space : NameSpace {
  Name,
  /// `(var defun function)` defines one, whose detail and note tell the form that it stands for.
  /// A head that starts with "def" reads one, with the note that the parser assumed.
  Alias,
};

/// In the detail of a definition: it is made directly in a package, class or scope.
inline constexpr uint32_t kMember = 1U << 8U;
/// In the detail of a use: it is the `name` of `(object name)`, which may fetch a member.
inline constexpr uint32_t kMayFetch = 1U << 9U;

/// The ways to import a file: bits.
enum Manner : uint32_t { kByPath = 1, kConditional = 2 };

void bindNames(Unit& unit, std::span<const Expression> expressions);

}  // namespace polyasm::sexp
