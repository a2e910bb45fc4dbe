#pragma once

#include "analysis/names/include_context.h"
#include "analysis/names/name_index.h"

namespace polyasm {

/// How a dialect reads other symbols while it resolves one. Each read is recorded, so that the
/// symbol is resolved again when the other's declarations change, or it gains or loses a role.
class Lookup {
 public:
  Lookup(NameIndex& names, const IncludeContext& includeContext, NameId resolving)
      : names_(names), includeContext_(includeContext), resolving_(resolving) {}

  /// For the symbol being resolved and those that `watch` returned; others may change unnoticed.
  const NameIndex& names() const { return names_; }

  NameId watch(NameId id) {
    if (id != resolving_) names_.watch(resolving_, id);
    return id;
  }

  NameId watch(const NameKey& key) { return watch(names_.intern(key)); }

  /// The symbol if it has a definition, else `None`.
  NameId defined(const NameKey& key) {
    const NameId id = watch(key);
    return names_[id].isDefined() ? id : NameId::None;
  }

  /// Asking about a key of scope 0 is safe once that key is watched; the rest always is.
  const IncludeContext& includeContext() const { return includeContext_; }

  /// As `defined`, but a definition in a file that this one sees will do too.
  NameId definedAnywhere(const NameKey& key) {
    const NameId id = watch(key);
    const bool found = names_[id].isDefined() || includeContext_.find(key, Role::Definition);
    return found ? id : NameId::None;
  }

 private:
  NameIndex& names_;
  const IncludeContext& includeContext_;
  NameId resolving_;
};

}  // namespace polyasm
