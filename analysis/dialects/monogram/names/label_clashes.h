// Checks the rule that a word such as `else` cannot be both a simple label and a plain identifier
// in one file. The uses are counted edit by edit, so a valid file is never searched.
#pragma once

#include <vector>

#include "analysis/dialects/monogram/syntax/vocabulary.h"
#include "analysis/document.h"

namespace polyasm::monogram {

/// Counts the label or the identifier that an entry stands for. `weight` is 1 when the entry gains
/// its first occurrence, and -1 when it loses its last.
void countWordUses(const NameEntry& entry, int weight, Vocabulary& words);

/// For each word that has both uses, compares its first label with its first identifier, and
/// reports the later of the two.
void checkLabelClashes(const Document& document, const Vocabulary& words,
                       std::vector<Diagnostic>& found);

}  // namespace polyasm::monogram
