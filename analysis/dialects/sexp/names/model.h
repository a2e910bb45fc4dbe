// How ASM's names are stored in the name index: its namespaces, and the payloads in each.
#pragma once

#include <cstdint>

#include "analysis/dialects/common/names/lexical_scopes.h"

namespace polyasm::sexp {

enum class Space : NameSpace {
  /// All that a program defines and uses. An occurrence's payload is a `LexicalOccurrence` whose
  /// detail is a `Membership`. A resolution's payload is the `Meaning` of the name's uses.
  Name = kLexicalSpace,
  /// Other words for special forms. `(var defun function)` defines one, and a tuple whose head is
  /// `defun` depends on it. All occurrences are hidden, and all payloads are a `SpecialForm`.
  Alias,
};

/// What an occurrence has to do with the members of a package, class or scope. Rename needs this.
enum class Membership : uint8_t {
  None,
  /// A definition made directly in one, like `f` in `(package p (var f 1))`.
  Member,
  /// The only argument of a call, like `f` in `(p f)`. If `p` is a scope, this fetches its member.
  MayFetch,
};

/// The occurrence must be of `Space::Name`.
inline Membership membershipOf(const Occurrence& occurrence) {
  return occurrence.payload.as<LexicalOccurrence>().detail.as<Membership>();
}

}  // namespace polyasm::sexp
