#include "analysis/ide/definition.h"

#include "analysis/ide/word_at.h"

namespace polyasm {
namespace {

std::optional<Definition> includedFile(const Document& document, Position cursor) {
  for (const auto& [include, range] : document.includes()) {
    if (!range.holds(cursor)) continue;
    const Document* target = document.includeContext().targetOf(include);
    if (target != nullptr && target != &document) return Definition{range, target};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Definition> definitionOfWord(const Document& document, Position cursor) {
  const auto [name, construct] = wordAt(document, cursor);
  if (construct)
    return Definition{construct->atCursor.token, &document, construct->words.front().token};
  if (name == nullptr) return std::nullopt;
  const FileOccurrence site = document.definitionOf(*name);
  if (!site) return std::nullopt;
  return Definition{document.rangeOf(*name), site.document,
                    site.document->rangeOf(*site.occurrence)};
}

std::optional<Definition> definition(const Document& document, Position cursor) {
  const auto defined = definitionOfWord(document, cursor);
  return defined ? defined : includedFile(document, document.text().clamp(cursor));
}

}  // namespace polyasm
