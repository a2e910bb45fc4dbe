#include "analysis/dialects/monogram/ide/indentation.h"

#include <vector>

#include "analysis/dialects/monogram/syntax/nodes.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::monogram {
namespace {

/// A node that goes on below its first line.
struct Enclosing {
  const SyntaxNode* node;
  /// The line from whose indent the lines within the node are measured.
  uint32_t anchor;
};

bool isChain(const SyntaxNode& node) {
  return followsOperand(node) || node.is(Node::Prefix, Node::Attribute);
}

bool indentsLines(const SyntaxNode& node) {
  const bool container = node.is(Node::SurroundForm, Node::PrefixForm, Node::Delimited,
                                 Node::Arguments, Node::Element);
  return (container || isChain(node)) && node.range.start.line < node.range.end.line;
}

/// Whether a line starts with the node's closer, its end tag or one of its labels.
bool isLevelWith(const SyntaxNode& node, const ClassifiedToken& first, bool startsPart) {
  if (isChain(node)) return false;
  return first.end() == node.range.end || startsPart ||
         (node.is(Node::Element) && (first.text == "</" || first.text == ">"));
}

/// Returns the level of each line of a unit, counted in steps.
std::vector<uint32_t> levelsOf(const Document& document, const ReparsedUnit& unit) {
  const std::vector<NodeAtDepth> nodes = unit.tree().namedNodes();
  auto next = nodes.begin();
  std::vector<Enclosing> open;
  const auto closeBefore = [&](Position position) {
    while (!open.empty() && open.back().node->range.end <= position) open.pop_back();
  };
  std::vector<uint32_t> levels;
  for (uint32_t line = unit.firstLine(); line <= unit.lastLine(); ++line) {
    const ClassifiedTokens code = codeOn(document, line);
    const Position start = code.empty() ? Position{line, 0} : code[0].start;
    for (; next != nodes.end() && next->node->range.start < start; ++next) {
      const SyntaxNode& node = *next->node;
      if (!indentsLines(node)) continue;
      closeBefore(node.range.start);
      const bool continuesChain = isChain(node) && !open.empty() && isChain(*open.back().node);
      open.push_back({&node, continuesChain ? open.back().anchor : node.range.start.line});
    }
    closeBefore(start);
    if (open.empty()) {
      levels.push_back(0);
      continue;
    }
    const bool startsPart =
        next != nodes.end() && next->node->is(Node::Part) && next->node->range.start == start;
    const bool level = !code.empty() && isLevelWith(*open.back().node, code[0], startsPart);
    levels.push_back(levels[open.back().anchor - unit.firstLine()] + (level ? 0 : 1));
  }
  return levels;
}

}  // namespace

Indents indentLines(const Document& document, uint32_t step) {
  const SourceText& text = document.text();
  Indents indents(text.lineCount());
  ReparsedUnit unit = document.reparse(0);
  do {
    uint32_t line = unit.firstLine();
    for (const uint32_t level : levelsOf(document, unit)) {
      // Within a string of several lines, the indent is part of the string.
      if (line == 0 || text.lexedLine(line - 1).endState == 0) indents[line] = level * step;
      ++line;
    }
  } while (unit.next());
  return indents;
}

}  // namespace polyasm::monogram
