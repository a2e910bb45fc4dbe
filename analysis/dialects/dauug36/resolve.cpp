#include <optional>

#include "analysis/dialects/dauug36/name_rules.h"
#include "analysis/dialects/dauug36/symbols.h"

namespace polyasm::dauug36 {
namespace {

constexpr int kSearchedParts = 4;

class Resolver {
 public:
  Resolver(NameId id, Lookup& lookup)
      : lookup_(lookup), names_(lookup.names()), entry_(names_[id]) {}

  /// Tries this scope's `space`, the scopes by name, and then the places that are not sure to work.
  Resolution unqualified(Space space, bool scopesFirst) {
    NameId found = scopesFirst ? scopeNamed() : NameId::None;
    if (found == NameId::None) found = inOwnScope(space);
    if (found == NameId::None && space == Space::Register) found = inOwnScope(Space::Label);
    if (found == NameId::None && !scopesFirst) found = scopeNamed();
    if (found != NameId::None) return {found};

    found = in(kNamelessScope, space);
    if (found != NameId::None) return {found, kInNamelessScope};
    const NameId anyLabel = lookup_.watch({Space::AnyLabel, 0, entry_.text});
    return {NameId::None, names_[anyLabel].has(Role::Read) ? kLabelElsewhere : kAsExpected};
  }

  Resolution member(Space preferred, Space other) {
    const NameId owner = lookup_.watch(static_cast<NameId>(entry_.scope));
    if (!names_[owner].isDefined()) return {NameId::None, kNoSuchScope};
    // A scope that is opened again has had its error, so only its first parts are searched.
    OccurrenceId header = names_[owner].first(Role::Definition);
    for (int part = 0; part < kSearchedParts; ++part) {
      NameId found = in(names_[header].detail, preferred);
      if (found == NameId::None) found = in(names_[header].detail, other);
      header = names_[header].next;
      if (found != NameId::None || header == OccurrenceId::None) return {found};
    }
    return {NameId::None, kNoSuchScope};
  }

 private:
  NameId in(ScopeId scope, Space space) { return lookup_.defined({space, scope, entry_.text}); }
  NameId scopeNamed() { return in(0, Space::Scope); }

  /// A scope that is opened twice has had its error; its second part sees the names of the first.
  NameId inOwnScope(Space space) {
    const NameId found = in(entry_.scope, space);
    if (found != NameId::None || entry_.scope == kNamelessScope) return found;
    const Occurrence* opening = names_.definitionOf(lookup_.watch({kScopeSpace, entry_.scope}));
    const Occurrence* header =
        names_.definitionOf(lookup_.watch(static_cast<NameId>(opening->detail)));
    return header->detail == entry_.scope ? NameId::None : in(header->detail, space);
  }

  Lookup& lookup_;
  const NameIndex& names_;
  const NameEntry& entry_;
};

}  // namespace

Resolution resolveName(NameId id, Lookup& lookup) {
  const NameEntry& entry = lookup.names()[id];
  if (entry.isDefined()) return {id};
  Resolver resolver(id, lookup);
  switch (static_cast<Space>(entry.space)) {
    case Space::Register: return resolver.unqualified(Space::Register, false);
    case Space::Label: return resolver.unqualified(Space::Label, false);
    case Space::Callee: return resolver.unqualified(Space::Label, true);
    case Space::Member: return resolver.member(Space::Register, Space::Label);
    case Space::MemberTarget: return resolver.member(Space::Label, Space::Register);
    case Space::Scope:
    case Space::AnyLabel: break;
  }
  return {};
}

const Occurrence* labelInAnotherScope(const Occurrence& use, const NameIndex& names) {
  const NameEntry& entry = names[use.name];
  if (entry.resolution.note != kLabelElsewhere) return nullptr;
  return names.earliest(names.find({Space::AnyLabel, 0, entry.text}), Role::Read);
}

}  // namespace polyasm::dauug36
