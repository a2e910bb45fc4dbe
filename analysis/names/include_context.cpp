#include "analysis/names/include_context.h"

#include <algorithm>
#include <span>

#include "analysis/document.h"

namespace polyasm {

ExternalName IncludeContext::find(const NameKey& key, Role role, bool includedOnly) const {
  for (const auto& [document, prefix] :
       std::span(seen).first(includedOnly ? includedCount : seen.size())) {
    if (!key.name.starts_with(prefix)) continue;
    const NameId id = document->names().find({key.space, 0, key.name.substr(prefix.size())});
    if (id != NameId::None && document->names()[id].has(role)) return {document, id};
  }
  return {};
}

bool IncludeContext::uses(const NameKey& key) const {
  return std::ranges::any_of(seenBy, [&](const LinkedFile& other) {
    const NameIndex& names = other.document->names();
    const NameId id = names.find({key.space, 0, other.prefix + std::string(key.name)});
    return id != NameId::None && names[id].isUsed() && !names[id].isDefined();
  });
}

}  // namespace polyasm
