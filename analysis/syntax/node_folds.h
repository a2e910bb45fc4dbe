// Finds the lines that a unit's syntax lets an editor fold.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/syntax/punctuation.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm {

/// The first line stays visible when the lines after it, up to and including the last, are folded.
struct LineSpan {
  uint32_t first = 0;
  uint32_t last = 0;
};

/// One span for each named node of several lines, in no particular order. A last line that starts
/// with the node's closer is left out, so that it stays visible. No line may have been skipped.
std::vector<LineSpan> foldsOf(const SyntaxTree& tree, const Punctuation& punctuation);

}  // namespace polyasm
