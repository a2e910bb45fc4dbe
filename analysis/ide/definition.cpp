#include "analysis/ide/definition.h"

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

std::optional<Definition> includedFile(const Document& document, Position cursor) {
  const IncludeContext& includeContext = document.includeContext();
  for (const auto& [include, range] : document.includes()) {
    const auto outcome = includeContext.outcomes.find(include);
    if (cursor < range.start || range.end < cursor || outcome == includeContext.outcomes.end())
      continue;
    for (const LinkedFile& other : includeContext.seen) {
      if (other.document->path() == outcome->second.path) return Definition{range, other.document};
    }
  }
  return std::nullopt;
}

}  // namespace

FileOccurrence definitionOf(const Document& document, const Occurrence& occurrence) {
  if (occurrence.role == Role::Definition) return {&document, &occurrence};
  const NameIndex& names = document.names();
  if (const Occurrence* here = document.frontend().definitionFor(occurrence, names))
    return {&document, here};
  const NameId target = names[occurrence.name].resolution.target;
  if (target == NameId::None || !names[target].isShared()) return {};
  const ExternalName external =
      document.includeContext().find(names[target].key(), Role::Definition);
  if (!external) return {};
  return {external.document, external.document->names().definitionOf(external.id)};
}

std::optional<Definition> definition(const Document& document, Position cursor) {
  const Occurrence* name = document.occurrenceAt(cursor);
  if (name == nullptr) return includedFile(document, document.text().clamp(cursor));
  const FileOccurrence site = definitionOf(document, *name);
  if (!site) return std::nullopt;
  return Definition{document.rangeOf(*name), site.document,
                    site.document->rangeOf(*site.occurrence)};
}

}  // namespace polyasm
