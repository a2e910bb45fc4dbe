#include "analysis/ide/definition.h"

#include "analysis/ide/word_at.h"
#include "analysis/program/include_graph.h"

namespace polyasm {
namespace {

std::optional<Definition> includedFile(const Document& document, Position cursor) {
  const IncludeContext& includeContext = document.includeContext();
  for (const auto& [include, range] : document.includes()) {
    const auto outcome = includeContext.outcomes.find(include);
    if (cursor < range.start || range.end < cursor || outcome == includeContext.outcomes.end())
      continue;
    const Document* target = findSeenFile(document, outcome->second.path);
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
