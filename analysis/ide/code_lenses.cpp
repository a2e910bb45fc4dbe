#include "analysis/ide/code_lenses.h"

#include <algorithm>
#include <set>

#include "analysis/ide/document_symbols.h"
#include "analysis/ide/references.h"

namespace polyasm {

std::vector<ReferenceCount> referenceCounts(const Document& document) {
  std::vector<ReferenceCount> counts;
  // A name that is defined many times would otherwise take quadratic time.
  std::set<NameId> counted;
  for (const OutlineEntry& entry : outline(document)) {
    if (entry.kind == SymbolKind::Variable || entry.kind == SymbolKind::Constant ||
        entry.kind == SymbolKind::Section)
      continue;
    const Occurrence* name = document.occurrenceAt(entry.name.start);
    if (name == nullptr || !counted.insert(name->name).second) continue;
    std::vector<FileOccurrence> uses = referencesTo(document, *name);
    std::erase_if(uses, [](const auto& site) { return site.occurrence->role == Role::Definition; });
    const bool isCalled =
        std::ranges::any_of(uses, [](const auto& site) { return site.occurrence->call; });
    if (entry.kind != SymbolKind::Label || isCalled || uses.empty())
      counts.push_back({document.nameRangeOf(*name), uses.size()});
  }
  return counts;
}

}  // namespace polyasm
