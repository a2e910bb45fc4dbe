#include <optional>

#include "analysis/dialects/dauug36/name_rules.h"
#include "analysis/dialects/dauug36/symbols.h"

namespace polyasm::dauug36 {
namespace {

constexpr int kSearchedParts = 4;

class Resolver {
 public:
  Resolver(SymbolId id, Lookup& lookup)
      : lookup_(lookup), names_(lookup.names()), symbol_(names_[id]) {}

  /// Tries this scope's `space`, the scopes by name, and then the places that are not sure to work.
  Resolution unqualified(Space space, bool scopesFirst) {
    SymbolId found = scopesFirst ? scopeNamed() : SymbolId::None;
    if (found == SymbolId::None) found = inOwnScope(space);
    if (found == SymbolId::None && space == Space::Register) found = inOwnScope(Space::Label);
    if (found == SymbolId::None && !scopesFirst) found = scopeNamed();
    if (found != SymbolId::None) return {found};

    found = in(kNamelessScope, space);
    if (found != SymbolId::None) return {found, kInNamelessScope};
    const SymbolId anyLabel = lookup_.watch({Space::AnyLabel, 0, symbol_.name});
    return {SymbolId::None, names_[anyLabel].has(Role::Read) ? kLabelElsewhere : kAsExpected};
  }

  Resolution member(Space preferred, Space other) {
    const SymbolId owner = lookup_.watch(static_cast<SymbolId>(symbol_.scope));
    if (!names_[owner].isDefined()) return {SymbolId::None, kNoSuchScope};
    // A scope that is opened again has had its error, so only its first parts are searched.
    MentionId header = names_[owner].first(Role::Definition);
    for (int part = 0; part < kSearchedParts; ++part) {
      SymbolId found = in(names_[header].detail, preferred);
      if (found == SymbolId::None) found = in(names_[header].detail, other);
      header = names_[header].next;
      if (found != SymbolId::None || header == MentionId::None) return {found};
    }
    return {SymbolId::None, kNoSuchScope};
  }

 private:
  SymbolId in(ScopeId scope, Space space) { return lookup_.defined({space, scope, symbol_.name}); }
  SymbolId scopeNamed() { return in(0, Space::Scope); }

  /// A scope that is opened twice has had its error; its second part sees the names of the first.
  SymbolId inOwnScope(Space space) {
    const SymbolId found = in(symbol_.scope, space);
    if (found != SymbolId::None || symbol_.scope == kNamelessScope) return found;
    const Mention* opening = names_.definitionOf(lookup_.watch({kScopeSpace, symbol_.scope}));
    const Mention* header =
        names_.definitionOf(lookup_.watch(static_cast<SymbolId>(opening->detail)));
    return header->detail == symbol_.scope ? SymbolId::None : in(header->detail, space);
  }

  Lookup& lookup_;
  const NameIndex& names_;
  const Symbol& symbol_;
};

}  // namespace

Resolution resolveName(SymbolId id, Lookup& lookup) {
  const Symbol& symbol = lookup.names()[id];
  if (symbol.isDefined()) return {id};
  Resolver resolver(id, lookup);
  switch (static_cast<Space>(symbol.space)) {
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

const Mention* labelInAnotherScope(const Mention& use, const NameIndex& names) {
  const Symbol& symbol = names[use.symbol];
  if (symbol.resolution.note != kLabelElsewhere) return nullptr;
  return names.earliest(names.find({Space::AnyLabel, 0, symbol.name}), Role::Read);
}

}  // namespace polyasm::dauug36
