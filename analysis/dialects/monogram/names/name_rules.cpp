#include "analysis/dialects/monogram/names/name_rules.h"

#include "analysis/dialects/monogram/names/spaces.h"

namespace polyasm::monogram {

Resolution resolveName(NameId id, const NameIndex& names) {
  const Occurrence* first = names.definitionOf(id);
  return first == nullptr ? Resolution() : Resolution{id, bindingOf(*first)};
}

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  if (!entry.isIn(Space::Identifier) || occurrence.role == Role::Definition) return {};
  const auto binding = entry.resolution.payload.as<Binding>();
  return {binding == Binding::None && occurrence.call ? Meaning::Function : meaningOf(binding)};
}

}  // namespace polyasm::monogram
