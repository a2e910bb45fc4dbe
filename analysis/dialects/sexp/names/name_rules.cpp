#include "analysis/dialects/sexp/names/name_rules.h"

#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/names/model.h"

namespace polyasm::sexp {
namespace {

Meaning meaningOfBuiltin(const Builtin& builtin) {
  switch (builtin.sort) {
    case Builtin::Sort::Value: return Meaning::BuiltinConstant;
    case Builtin::Sort::Function: return Meaning::BuiltinFunction;
    case Builtin::Sort::Syntax: break;
  }
  return Meaning::Keyword;
}

/// In this file or else in an imported one; null if there is none.
const Occurrence* firstDefinition(NameId id, const Lookup& lookup) {
  if (const Occurrence* own = lookup.names().definitionOf(id)) return own;
  const NameEntry& entry = lookup.names()[id];
  if (!entry.isShared()) return nullptr;
  const ExternalName external = lookup.includeContext().find(entry.key(), Role::Definition);
  return external ? external.definition() : nullptr;
}

}  // namespace

Resolution resolveName(NameId id, const Lookup& lookup) {
  const NameEntry& entry = lookup.names()[id];
  const Occurrence* definition = firstDefinition(id, lookup);
  if (entry.isIn(Space::Alias))
    return definition != nullptr ? Resolution{id, definition->payload} : Resolution{};
  if (definition != nullptr) return {id, meaningOf(bindingOf(*definition))};
  const Builtin* builtin = findBuiltin(entry.text());
  return builtin != nullptr ? Resolution{NameId::None, meaningOfBuiltin(*builtin)} : Resolution{};
}

NameCheckResult checkOccurrence(const Occurrence& occurrence, const NameIndex& names) {
  if (occurrence.role == Role::Definition) return {};
  const NameEntry& entry = names[occurrence.name];
  assert(entry.isIn(Space::Name));
  if (const auto known = entry.resolution.payload.as<Meaning>(); known != Meaning::None)
    return {known};
  return {occurrence.call ? Meaning::Function : Meaning::Variable};
}

}  // namespace polyasm::sexp
