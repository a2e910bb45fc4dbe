#include "analysis/ide/include_spelling.h"

#include <algorithm>

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

IncludeSearch searchFor(const Document& document, const Include& include) {
  return document.frontend().searchFor(include, dottedExtensionOf(document.path()));
}

std::vector<std::string> spellingsFor(const Document& document, const Include& model,
                                      std::string_view name) {
  std::vector<std::string> spellings = document.frontend().ide().includeSpellings(model, name);
  std::erase_if(spellings, [&](const std::string& spelling) {
    return std::ranges::count(searchFor(document, {spelling, model.kind}).names, name) == 0;
  });
  std::stable_partition(spellings.begin(), spellings.end(), [&](const std::string& spelling) {
    return dottedExtensionOf(spelling).empty() == dottedExtensionOf(model.spelling).empty();
  });
  return spellings;
}

Range spellingRange(const Document& document, const PlacedInclude& placed) {
  Range range = placed.range;
  if (document.text().slice(range) == placed.include.spelling) return range;
  ++range.start.column;
  --range.end.column;
  return range;
}

}  // namespace polyasm
