// What must hold of the edits that are offered for any document, valid or not.
#pragma once

#include <cstddef>
#include <cstdint>
#include "analysis/document.h"

namespace polyasm::test {

/// Renames each definition and back, in its whole program, until `mostNames` are done. Returns how
/// many it renamed.
size_t checkRenames(const Document& document, size_t mostNames = SIZE_MAX);
/// Formatting keeps the tokens, the tree and the findings, and is stable.
void checkFormatting(const Document& document);
/// Each quick fix removes its diagnostic. Returns how many it tried.
size_t checkQuickFixes(const Document& document);
/// The last two for copies with one slip of the fingers each. Returns how many fixes it tried.
size_t checkSpoiledCopies(const Document& document, size_t copies);

}  // namespace polyasm::test
