#pragma once

#include "analysis/names/include_context.h"
#include "analysis/names/name_index.h"

namespace polyasm {

/// How a dialect reads other symbols while it resolves one. Each read is recorded, so that the
/// symbol is resolved again when the other's declarations change, or it gains or loses a role.
class Lookup {
 public:
  Lookup(NameIndex& names, const Surroundings& surroundings, SymbolId resolving)
      : names_(names), surroundings_(surroundings), resolving_(resolving) {}

  /// For the symbol being resolved and those that `watch` returned; others may change unnoticed.
  const NameIndex& names() const { return names_; }

  SymbolId watch(SymbolId id) {
    if (id != resolving_) names_.watch(resolving_, id);
    return id;
  }

  SymbolId watch(const SymbolKey& key) { return watch(names_.intern(key)); }

  /// The symbol if it has a definition, else `None`.
  SymbolId defined(const SymbolKey& key) {
    const SymbolId id = watch(key);
    return names_[id].isDefined() ? id : SymbolId::None;
  }

  /// Asking about a key of scope 0 is safe once that key is watched; the rest always is.
  const Surroundings& surroundings() const { return surroundings_; }

  /// As `defined`, but a definition in a file that this one sees will do too.
  SymbolId definedAnywhere(const SymbolKey& key) {
    const SymbolId id = watch(key);
    const bool found = names_[id].isDefined() || surroundings_.find(key, Role::Definition);
    return found ? id : SymbolId::None;
  }

 private:
  NameIndex& names_;
  const Surroundings& surroundings_;
  SymbolId resolving_;
};

}  // namespace polyasm
