#include "analysis/dialects/monogram/ide.h"
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"

namespace polyasm::monogram {
namespace {

constexpr uint32_t kIndent = 4;

/// A node that goes on below its first line.
struct Enclosing {
  const SyntaxNode* node;
  /// The line whose indent those within it are measured from.
  uint32_t anchor;
  bool chain;
};

bool isChain(const SyntaxNode& node) {
  return node.kind == "operator" || node.kind == "get" || node.kind == "apply" ||
         node.kind == "invoke";
}

bool encloses(const SyntaxNode& node) {
  const bool container = node.kind == "form" || node.kind == "delimited" ||
                         node.kind == "arguments" || node.kind == "element";
  return (container || isChain(node)) && node.range.start.line < node.range.end.line;
}

/// A closer, end tag or label is level with its opener.
bool isLevel(const Enclosing& enclosing, const ClassifiedToken& first, bool startsPart) {
  if (enclosing.chain) return false;
  const bool closer = first.range.end == enclosing.node->range.end;
  return closer || startsPart ||
         (enclosing.node->kind == "element" && (first.text == "</" || first.text == ">"));
}

}  // namespace

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  const SourceText& text = document.text();
  const std::vector<SyntaxNode> tree = syntaxTree(document);
  Indents indents(text.lineCount());
  // What a line that is left alone passes on to those that are measured from it.
  std::vector<uint32_t> levels(text.lineCount());
  std::vector<Enclosing> open;
  auto next = tree.begin() + 1;
  for (uint32_t line = 0; line < indents.size(); ++line) {
    const ClassifiedTokens code = codeOn(document, line);
    const Position start = code.empty() ? Position{line, 0} : code[0].range.start;
    const auto closeBefore = [&](Position position) {
      while (!open.empty() && open.back().node->range.end <= position) open.pop_back();
    };
    for (; next != tree.end() && next->range.start < start; ++next) {
      if (!encloses(*next)) continue;
      closeBefore(next->range.start);
      const bool unspelled = isChain(*next) && !open.empty() && open.back().chain;
      open.push_back(
          {&*next, unspelled ? open.back().anchor : next->range.start.line, isChain(*next)});
    }
    closeBefore(start);

    const bool startsPart =
        next != tree.end() && next->kind == "part" && next->range.start == start;
    if (!open.empty()) {
      const bool level = !code.empty() && isLevel(open.back(), code[0], startsPart);
      levels[line] = levels[open.back().anchor] + (level ? 0 : step.value_or(kIndent));
    }
    // The indent within a string of several lines is part of it.
    if (line == 0 || text.lexedLine(line - 1).endState == 0) indents[line] = levels[line];
  }
  return indents;
}

}  // namespace polyasm::monogram
