#include "analysis/dialects/monogram/label_clashes.h"

#include <fmt/core.h>

#include <map>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/symbols.h"

namespace polyasm::monogram {

void checkLabelClashes(const Document& document, const Vocabulary& words,
                       std::vector<Diagnostic>& found) {
  if (words.clashes().empty()) return;
  const NameIndex& names = document.names();
  std::map<std::string_view, const Occurrence*> firstIdentifiers;
  names.forEachEntry([&](NameId id) {
    if (!names[id].isIn(Space::Name) || !words.clashes().contains(names[id].text)) return;
    for (const Role role : kRoles) {
      names.forEachOccurrence(id, role, [&](OccurrenceId each) {
        if ((names[each].detail & kMayBeLabel) != 0) return;
        const Occurrence*& first = firstIdentifiers[names[id].text];
        if (first == nullptr || names.isBefore(names[each], *first)) first = &names[each];
      });
    }
  });
  for (const auto& [word, identifier] : firstIdentifiers) {
    const Occurrence* label = names.earliest(names.find({Space::LabelWord, 0, word}), Role::Write);
    const bool labelFirst = names.isBefore(*label, *identifier);
    found.push_back(
        {document.rangeOf(labelFirst ? *identifier : *label),
         Severity::Error,
         Code::LabelAsIdentifier,
         fmt::format(
             "{} cannot be both a label and an identifier in one file; as an identifier, write {}",
             quote(word), quote("\\_" + std::string(word))),
         {{document.rangeOf(labelFirst ? *label : *identifier),
           labelFirst ? "a label here" : "an identifier here"}}});
  }
}

}  // namespace polyasm::monogram
