#include "analysis/names/include_context.h"

#include <algorithm>
#include <span>

namespace polyasm {

const Document* IncludeContext::targetOf(const Include& include) const {
  const auto outcome = outcomes.find(include);
  return outcome == outcomes.end() ? nullptr : outcome->second.target;
}

ExternalName IncludeContext::find(const NameKey& key, Role role, bool includedOnly) const {
  for (const auto& [document, names, prefix] :
       std::span(seen).first(includedOnly ? includedCount : seen.size())) {
    if (!key.text.starts_with(prefix)) continue;
    const NameId id = names->find({key.space, key.text.substr(prefix.size())});
    if (id != NameId::None && (*names)[id].has(role)) return {document, names, id};
  }
  return {};
}

bool IncludeContext::uses(const NameKey& key) const {
  return std::ranges::any_of(seenBy, [&](const LinkedFile& other) {
    const NameIndex& names = *other.names;
    const NameId id = names.find({key.space, other.prefix + std::string(key.text)});
    return id != NameId::None && names[id].isUsed() && !names[id].isDefined();
  });
}

}  // namespace polyasm
