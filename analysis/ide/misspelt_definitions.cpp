#include "analysis/ide/misspelt_definitions.h"

#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/nearest_name.h"
#include "analysis/names/misspelling.h"

namespace polyasm {
namespace {

/// A file with more undefined names than this has another fault than slips.
constexpr size_t kMostNamesSearched = 8;

}  // namespace

void MisspeltDefinitions::pointTo(const Occurrence& use, Diagnostic& diagnostic) {
  if (!saysUndefined(use.code) && use.code != Code::OutOfScope) return;
  auto known = found_.find(use.name);
  if (known == found_.end()) {
    if (found_.size() == kMostNamesSearched) return;
    known = found_.emplace(use.name, search(use.name)).first;
  }
  if (known->second == nullptr) return;
  const Range place = document_.nameRangeOf(*known->second);
  diagnostic.related.push_back(
      {place, quote(document_.text().slice(place)) + " is never used, and may be a misspelling"});
}

const Occurrence* MisspeltDefinitions::search(NameId id) const {
  const NameIndex& names = document_.names();
  for (const NameKey& key : document_.frontend().definitionKeys(names[id], names)) {
    if (const Occurrence* found = misspeltDefinition(key, names)) return found;
  }
  return nullptr;
}

}  // namespace polyasm
