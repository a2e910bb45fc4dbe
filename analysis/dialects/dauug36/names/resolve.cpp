#include "analysis/dialects/dauug36/names/resolve.h"

#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

/// A scope that is opened again has had its error, so only its first few bodies are searched.
constexpr int kSearchedBodies = 4;

class Resolver {
 public:
  Resolver(NameId id, Lookup& lookup)
      : lookup_(lookup), names_(lookup.names()), entry_(names_[id]) {}

  /// An operand is a register. Failing that, it may be a label or a scope that is used as a value.
  Resolution operand() {
    NameId found = inOwnScope(Space::Register);
    if (found == NameId::None) found = inOwnScope(Space::Label);
    if (found == NameId::None) found = scopeNamed();
    return found != NameId::None ? Resolution{found} : elsewhere(Space::Register);
  }

  Resolution jumpTarget() {
    NameId found = inOwnScope(Space::Label);
    if (found == NameId::None) found = scopeNamed();
    return found != NameId::None ? Resolution{found} : elsewhere(Space::Label);
  }

  Resolution callTarget() {
    NameId found = scopeNamed();
    if (found == NameId::None) found = inOwnScope(Space::Label);
    return found != NameId::None ? Resolution{found} : elsewhere(Space::Label);
  }

  /// Resolves the `x` of `f::x`.
  Resolution member(Space preferred, Space other) {
    const NameId owner = lookup_.watch(entry_.scope.owner());
    if (!names_[owner].isDefined()) return {NameId::None, Finding::BadQualifier};
    OccurrenceId header = names_[owner].first(Role::Definition);
    for (int searched = 0; searched < kSearchedBodies; ++searched) {
      const ScopeId body = bodyOf(names_[header]);
      NameId found = in(body, preferred);
      if (found == NameId::None) found = in(body, other);
      header = names_[header].next;
      if (found != NameId::None || header == OccurrenceId::None) return {found};
    }
    return {NameId::None, Finding::BadQualifier};
  }

 private:
  NameId in(ScopeId scope, Space space) { return lookup_.defined({space, scope, entry_.text()}); }
  NameId scopeNamed() { return in(kFileScope, Space::Scope); }

  /// A scope that is opened again has had its error, so its later bodies see the names of its
  /// first.
  NameId inOwnScope(Space space) {
    const NameId found = in(entry_.scope, space);
    if (found != NameId::None || entry_.scope == kNamelessScope) return found;
    const Occurrence* header = names_.definitionOf(lookup_.watch({kScopeSpace, entry_.scope}));
    const NameId name = lookup_.watch(header->payload.as<ScopeName>().name);
    const ScopeId firstBody = bodyOf(*names_.definitionOf(name));
    return firstBody == entry_.scope ? NameId::None : in(firstBody, space);
  }

  /// Tries the places that the assembler may not look in, and which therefore draw a warning.
  Resolution elsewhere(Space space) {
    const NameId found = in(kNamelessScope, space);
    if (found != NameId::None) return {found, Finding::InNamelessScope};
    const NameId anyLabel = lookup_.watch({Space::AnyLabel, entry_.text()});
    if (names_[anyLabel].has(Role::Marker)) return {NameId::None, Finding::LabelElsewhere};
    return {};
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
    case Space::Register: return resolver.operand();
    case Space::Label: return resolver.jumpTarget();
    case Space::Callee: return resolver.callTarget();
    case Space::Member: return resolver.member(Space::Register, Space::Label);
    case Space::MemberTarget: return resolver.member(Space::Label, Space::Register);
    case Space::Scope:
    case Space::AnyLabel: break;
  }
  return {};
}

std::vector<NameKey> keysSearchedFor(const NameEntry& entry, const NameIndex& names) {
  const NameKey scope(Space::Scope, entry.text());
  if (entry.isIn(Space::Scope)) return {scope};
  const ScopeId home = homeOf(entry, names);
  if (entry.isIn(Space::Register) || entry.isIn(Space::Member))
    return {{Space::Register, home, entry.text()}};
  return {{Space::Label, home, entry.text()}, scope};
}

const Occurrence* labelInAnotherScope(const Occurrence& use, const NameIndex& names) {
  const NameEntry& entry = names[use.name];
  if (findingOf(entry) != Finding::LabelElsewhere) return nullptr;
  return names.earliest(names.find({Space::AnyLabel, entry.text()}), Role::Marker);
}

}  // namespace polyasm::dauug36
