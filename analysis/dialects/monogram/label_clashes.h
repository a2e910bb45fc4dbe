#pragma once

#include <vector>

#include "analysis/dialects/monogram/vocabulary.h"
#include "analysis/document.h"

namespace polyasm::monogram {

/// For each word that is both a simple label and a plain identifier, reports the first use of the
/// sort that comes later.
void checkLabelClashes(const Document& document, const Vocabulary& words,
                       std::vector<Diagnostic>& found);

}  // namespace polyasm::monogram
