#include "analysis/ide/support/speculative_edit.h"

#include <algorithm>
#include <utility>

#include "analysis/program/program.h"

namespace polyasm {
namespace {

DocumentCopies copyProgram(const ProgramEdits& edits) {
  DocumentCopies copies;
  std::vector<const Document*> due;
  for (const auto& [document, changes] : edits) due.push_back(document);
  while (!due.empty()) {
    const Document* original = due.back();
    due.pop_back();
    if (copies.contains(original)) continue;
    copies[original] = std::make_unique<Document>(
        original->dialect(), original->text().prefix(kMaxTextBytes), original->declaredFlavour(),
        original->path(), original->taughtMnemonics());
    for (const auto* list :
         {&original->includeContext().seen, &original->includeContext().seenBy}) {
      for (const LinkedFile& other : *list) due.push_back(other.document);
    }
  }
  return copies;
}

/// Leads each include of a copy to the copy of the file that the original's include led to.
class CopyResolver final : public FileResolver {
 public:
  explicit CopyResolver(const DocumentCopies& copies) : copies_(copies) {
    for (const auto& [original, copy] : copies) originals_.emplace(copy.get(), original);
  }

  Found resolve(const Document& includer, const Include& include,
                const IncludeSearch& /*search*/) override {
    const Document* target = originals_.at(&includer)->includeContext().targetOf(include);
    if (target == nullptr) return {nullptr, "there is no such file"};
    return {copies_.at(target).get()};
  }

 private:
  const DocumentCopies& copies_;
  std::map<const Document*, const Document*> originals_;
};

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

DocumentCopies analyseWithEdits(const ProgramEdits& edits) {
  DocumentCopies copies = copyProgram(edits);
  Program program;
  for (const auto& [original, copy] : copies) {
    if (edits.contains(original)) applyEdits(*copy, edits.at(original));
    program.addRoot(*copy);
  }
  CopyResolver resolver(copies);
  if (!program.update(resolver).converged)
    throw std::runtime_error("the macros of the files keep changing how the others are read");
  return copies;
}

}  // namespace polyasm
