#include "analysis/ide/definition.h"

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

std::optional<Definition> includedFile(const Document& document, Position cursor) {
  const Surroundings& surroundings = document.surroundings();
  for (const auto& [include, range] : document.includes()) {
    const auto outcome = surroundings.outcomes.find(include);
    if (cursor < range.start || range.end < cursor || outcome == surroundings.outcomes.end())
      continue;
    for (const Neighbour& other : surroundings.seen) {
      if (other.document->path() == outcome->second.path) return Definition{range, other.document};
    }
  }
  return std::nullopt;
}

}  // namespace

Site definitionOf(const Document& document, const Mention& mention) {
  if (mention.role == Role::Definition) return {&document, &mention};
  const NameIndex& names = document.names();
  if (const Mention* here = document.language().definitionFor(mention, names))
    return {&document, here};
  const SymbolId target = names[mention.symbol].resolution.target;
  if (target == SymbolId::None || !names[target].isShared()) return {};
  const Foreign foreign = document.surroundings().find(names[target].key(), Role::Definition);
  if (!foreign) return {};
  return {foreign.document, foreign.document->names().definitionOf(foreign.id)};
}

std::optional<Definition> definition(const Document& document, Position cursor) {
  const Mention* name = document.mentionAt(cursor);
  if (name == nullptr) return includedFile(document, document.text().clamp(cursor));
  const Site site = definitionOf(document, *name);
  if (!site) return std::nullopt;
  return Definition{document.rangeOf(*name), site.document, site.document->rangeOf(*site.mention)};
}

}  // namespace polyasm
