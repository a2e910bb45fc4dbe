// How a dialect reads other names while it resolves one. Each read is recorded as a *watch*, so the
// name is resolved again when the other's declarations change, or the other gains or loses a role.
#pragma once

#include "analysis/names/include_context.h"
#include "analysis/names/name_index.h"

namespace polyasm {

class Lookup {
 public:
  Lookup(NameIndex& names, const IncludeContext& includeContext, NameId resolving)
      : names_(names), includeContext_(includeContext), resolving_(resolving) {}

  /// Read only the entry that is being resolved and those that `watch` returned. A change to any
  /// other would go unnoticed.
  const NameIndex& names() const { return names_; }
  /// Before asking it about a name, watch that name's key in this file.
  const IncludeContext& includeContext() const { return includeContext_; }

  NameId watch(NameId id) {
    assert(id != NameId::None);
    if (id != resolving_) names_.watch(resolving_, id);
    return id;
  }

  NameId watch(const NameKey& key) { return watch(names_.intern(key)); }

  /// Watches the name, and returns it if this file defines it; otherwise `None`.
  NameId defined(const NameKey& key) {
    const NameId id = watch(key);
    return names_[id].isDefined() ? id : NameId::None;
  }

  /// Like `defined`, but a definition in a file that this one sees counts too.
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
