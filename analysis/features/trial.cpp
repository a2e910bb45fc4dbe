#include "analysis/features/trial.h"

#include <algorithm>
#include <utility>
#include "analysis/document.h"

namespace polyasm {
namespace {

/// As many as a workspace needs for real programs.
constexpr int kRounds = 8;

using Copies = std::map<const Document*, std::unique_ptr<Document>>;

Copies copyProgram(const ProgramEdits& edits) {
  Copies copies;
  std::vector<const Document*> due;
  for (const auto& [document, changes] : edits) due.push_back(document);
  while (!due.empty()) {
    const Document* original = due.back();
    due.pop_back();
    if (copies.contains(original)) continue;
    copies[original] =
        std::make_unique<Document>(original->dialect(), original->text().prefix(kMaxTextBytes),
                                   original->declaredFlavour(), original->path());
    for (const auto* list : {&original->surroundings().seen, &original->surroundings().seenBy}) {
      for (const Neighbour& other : *list) due.push_back(other.document);
    }
  }
  return copies;
}

}  // namespace

void applyEdits(Document& document, std::vector<TextEdit> edits) {
  std::ranges::stable_sort(edits, {}, &TextEdit::range);
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit)
    document.edit(edit->range, edit->text);
}

Copies tryEdits(const ProgramEdits& edits) {
  Copies copies = copyProgram(edits);
  std::map<const Document*, Document*> writable;
  for (const auto& [original, copy] : copies) {
    Surroundings around = original->surroundings();
    for (auto* list : {&around.seen, &around.seenBy}) {
      for (Neighbour& other : *list) other.document = copies.at(other.document).get();
    }
    copy->setSurroundings(std::move(around));
    if (edits.contains(original)) applyEdits(*copy, edits.at(original));
    writable[copy.get()] = copy.get();
  }
  bool stale = true;
  for (int round = 0; std::exchange(stale, false) && round < kRounds; ++round) {
    for (const auto& entry : copies) {
      entry.second->analyse();
      for (const SharedName& change : entry.second->takeSharedChanges()) {
        entry.second->surroundings().forEachConcerned(
            change.name, [&](const Document* other, std::string_view name) {
              stale |= writable.at(other)->changedElsewhere(change.space, name);
            });
      }
    }
  }
  return copies;
}

}  // namespace polyasm
