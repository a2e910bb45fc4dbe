#include "analysis/syntax/node_folds.h"

#include <optional>

namespace polyasm {
namespace {

/// Whether the closer that ends at `end` is the first thing on its line.
bool closerLeadsLine(const Unit& unit, Position end, const Punctuation& punctuation) {
  const LexedLine& line = unit.lines()[end.line - unit.lines().front().number];
  if (line.tokens.empty()) return false;
  return line.tokens[0].end() == end.column ||
         (!punctuation.endTagOpener.empty() &&
          line.text.substr(line.tokens[0].begin()).starts_with(punctuation.endTagOpener));
}

}  // namespace

std::vector<LineSpan> foldsOf(const SyntaxTree& tree, const Punctuation& punctuation) {
  std::vector<LineSpan> folds;
  if (tree.unit().lines().size() == 1) return folds;
  std::optional<Position> lastEnd;
  bool endsInCloser = false;
  for (const SyntaxNode& node : tree.nodes()) {
    if (!node.named) continue;
    const auto [start, end] = node.range;
    const bool hasSeveralLines = start.line != end.line;
    // Children come first, so the first node to end at a place owns the token there. If that node
    // has several lines, the token is its closer; otherwise it is just a last item.
    // An empty node there shows that the construct broke off, and so has no closer.
    if (lastEnd != end || start == end) endsInCloser = hasSeveralLines;
    lastEnd = end;
    if (!hasSeveralLines) continue;
    const bool keepsLastLine = endsInCloser && closerLeadsLine(tree.unit(), end, punctuation);
    const uint32_t last = keepsLastLine ? end.line - 1 : end.line;
    if (last > start.line) folds.push_back({start.line, last});
  }
  return folds;
}

}  // namespace polyasm
