#include "analysis/dialects/nuvm/names/resolve.h"

#include "analysis/dialects/nuvm/names/name_model.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

/// Whether a global or a local lies past the count that its owner declares.
bool exceedsCount(const NameEntry& entry, NameId owner, const NameIndex& names) {
  const Occurrence* declaration = countDeclaration(owner, names);
  if (declaration == nullptr) return false;
  const auto count = declaration->payload.as<DeclaredCount>().value;
  return count && readInteger(entry.text()).magnitude >= *count;
}

/// Whether it is a mistake to use this name, which has no definition.
bool isMistake(const NameEntry& entry, Lookup& lookup) {
  switch (static_cast<Space>(entry.space)) {
    case Space::Label: return !entry.has(Role::Marker);
    case Space::Constant:
      // A module without any constant gets one message for that, and none for each use.
      return lookup.defined(firstConstantKey()) != NameId::None;
    case Space::Global:
      return exceedsCount(entry, lookup.watch(partKey(Operation::GlobalsCount)), lookup.names());
    case Space::Local:
      // Above the first procedure, a local has no owner.
      return entry.scope.hasOwner() &&
             exceedsCount(entry, lookup.watch(entry.scope.owner()), lookup.names());
    case Space::Part: break;
  }
  return false;
}

}  // namespace

Resolution resolveName(NameId id, Lookup& lookup) {
  const NameEntry& entry = lookup.names()[id];
  if (entry.isDefined()) return {id};
  return {NameId::None, isMistake(entry, lookup) ? Absence::Undefined : Absence::Harmless};
}

const Occurrence* lastDefinition(const Occurrence& use, const NameIndex& names) {
  const Occurrence* last = nullptr;
  names.forEachOccurrence(use.name, Role::Definition, [&](OccurrenceId id) { last = &names[id]; });
  return last;
}

}  // namespace polyasm::nuvm
