#include "analysis/dialects/monogram/names/label_clashes.h"

#include <fmt/core.h>

#include <map>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/monogram/names/spaces.h"

namespace polyasm::monogram {
namespace {

/// Finds the first use of each sort for the words that may clash.
class ClashFinder {
 public:
  struct FirstUses {
    const Occurrence* label = nullptr;
    const Occurrence* identifier = nullptr;
  };

  ClashFinder(const Document& document, const Vocabulary& words) : names_(document.names()) {
    for (const std::string& word : words.clashes()) uses_[word];
    names_.forEachEntry([&](NameId id) {
      if (names_[id].isIn(Space::Identifier)) noteIdentifiers(id);
    });
    for (auto& [word, first] : uses_)
      first.label = names_.earliest(names_.find({Space::Label, word}), Role::Marker);
  }

  const std::map<std::string_view, FirstUses>& uses() const { return uses_; }

 private:
  void keepEarlier(const Occurrence*& first, const Occurrence* other) const {
    if (other != nullptr && (first == nullptr || names_.isBefore(*other, *first))) first = other;
  }

  void noteIdentifiers(NameId id) {
    const auto word = uses_.find(names_[id].text());
    if (word == uses_.end()) return;
    for (const Role role : kRoles) {
      names_.forEachOccurrence(id, role, [&](OccurrenceId each) {
        const LexicalDetail detail = names_[each].payload.as<LexicalOccurrence>().detail;
        if (!detail.as<IdentifierDetail>().mayEqualLabel)
          keepEarlier(word->second.identifier, &names_[each]);
      });
    }
  }

  const NameIndex& names_;
  std::map<std::string_view, FirstUses> uses_;
};

}  // namespace

void countWordUses(const NameEntry& entry, int weight, Vocabulary& words) {
  if (entry.isIn(Space::Identifier)) words.countUse(entry.text(), WordUse::Identifier, weight);
  if (entry.isIn(Space::Label)) words.countUse(entry.text(), WordUse::Label, weight);
}

void checkLabelClashes(const Document& document, const Vocabulary& words,
                       std::vector<Diagnostic>& found) {
  if (words.clashes().empty()) return;
  const ClashFinder finder(document, words);
  for (const auto& [word, first] : finder.uses()) {
    assert(first.label != nullptr);
    if (first.identifier == nullptr) continue;
    const bool labelFirst = document.names().isBefore(*first.label, *first.identifier);
    found.push_back(
        {document.rangeOf(labelFirst ? *first.identifier : *first.label),
         Severity::Error,
         Code::LabelAsIdentifier,
         fmt::format(
             "{} cannot be both a label and an identifier in one file; as an identifier, write {}",
             quote(word), quote("\\_" + std::string(word))),
         {{document.rangeOf(labelFirst ? *first.label : *first.identifier),
           labelFirst ? "a label here" : "an identifier here"}}});
  }
}

}  // namespace polyasm::monogram
