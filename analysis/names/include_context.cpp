#include "analysis/names/include_context.h"

#include <algorithm>
#include <span>

#include "analysis/document.h"

namespace polyasm {

Foreign Surroundings::find(const SymbolKey& key, Role role, bool includedOnly) const {
  for (const auto& [document, prefix] :
       std::span(seen).first(includedOnly ? includedCount : seen.size())) {
    if (!key.name.starts_with(prefix)) continue;
    const SymbolId id = document->names().find({key.space, 0, key.name.substr(prefix.size())});
    if (id != SymbolId::None && document->names()[id].has(role)) return {document, id};
  }
  return {};
}

bool Surroundings::uses(const SymbolKey& key) const {
  return std::ranges::any_of(seenBy, [&](const Neighbour& other) {
    const NameIndex& names = other.document->names();
    const SymbolId id = names.find({key.space, 0, other.prefix + std::string(key.name)});
    return id != SymbolId::None && names[id].isUsed() && !names[id].isDefined();
  });
}

}  // namespace polyasm
