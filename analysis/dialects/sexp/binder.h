// Finds what a unit's expressions define, use and import.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "analysis/dialects/sexp/reader.h"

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
enum IncludeKind : uint32_t { kByPath = 1, kConditional = 2 };

/// A head, a name and two lists of parameters: no form treats a later item specially.
inline constexpr int kSpecialItems = 4;

/// For the checkpoints of a top-level form with this head: a number that settles how its later
/// items are bound. Nothing if that takes more.
std::optional<uint32_t> bodyKind(std::string_view head);

void bindNames(Unit& unit, std::span<const Expression> expressions);

}  // namespace polyasm::sexp
