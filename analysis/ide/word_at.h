// Finds what the cursor is on, for the features that lead from one word to others.
#pragma once

#include <optional>

#include "analysis/document.h"
#include "analysis/ide/ide_support.h"

namespace polyasm {

/// An occurrence of a name, or a word of a construct, or neither. It is never both.
struct Word {
  const Occurrence* occurrence = nullptr;
  std::optional<Construct> construct;
};

/// Between two words, as in Monogram's `a:`, the cursor is on the one that starts there.
Word wordAt(const Document& document, Position cursor);

}  // namespace polyasm
