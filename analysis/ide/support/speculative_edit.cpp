#include "analysis/ide/support/speculative_edit.h"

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
    for (const auto* list :
         {&original->includeContext().seen, &original->includeContext().seenBy}) {
      for (const LinkedFile& other : *list) due.push_back(other.document);
    }
  }
  return copies;
}

}  // namespace

TextEdit joinEdits(const SourceText& text, std::vector<TextEdit> edits) {
  std::ranges::stable_sort(edits, {}, &TextEdit::range);
  TextEdit joined;
  if (!edits.empty()) joined.range = {edits.front().range.start, edits.front().range.start};
  for (const TextEdit& edit : edits) {
    joined.text.append(text.slice({joined.range.end, edit.range.start})).append(edit.text);
    joined.range.end = edit.range.end;
  }
  return joined;
}

void applyEdits(Document& document, std::vector<TextEdit> edits) {
  // One by one, each would copy its whole line.
  const TextEdit joined = joinEdits(document.text(), std::move(edits));
  document.edit(joined.range, joined.text);
}

Copies analyseWithEdits(const ProgramEdits& edits) {
  Copies copies = copyProgram(edits);
  std::map<const Document*, Document*> writable;
  for (const auto& [original, copy] : copies) {
    IncludeContext around = original->includeContext();
    for (auto* list : {&around.seen, &around.seenBy}) {
      for (LinkedFile& other : *list) other.document = copies.at(other.document).get();
    }
    copy->setIncludeContext(std::move(around));
    if (edits.contains(original)) applyEdits(*copy, edits.at(original));
    writable[copy.get()] = copy.get();
  }
  bool stale = true;
  for (int round = 0; std::exchange(stale, false) && round < kRounds; ++round) {
    for (const auto& entry : copies) {
      entry.second->analyse();
      for (const SharedName& change : entry.second->takeSharedChanges()) {
        entry.second->includeContext().forEachConcerned(
            change.name, [&](const Document* other, std::string_view name) {
              stale |= writable.at(other)->changedElsewhere(change.space, name);
            });
      }
    }
  }
  return copies;
}

}  // namespace polyasm
