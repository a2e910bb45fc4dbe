#include "analysis/dump/tree_dump.h"

#include <span>
#include <utility>

#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/support/reparse.h"

namespace polyasm {
namespace {

void appendInPreOrder(std::span<Unit::Node> postOrder, std::vector<SyntaxNode>& tree) {
  const size_t base = tree.size();
  tree.resize(base + postOrder.size());
  // Backwards, a node follows its ancestors. In pre-order it is preceded by them, and by the
  // subtrees that end before its own begins.
  std::vector<size_t> ancestors;
  for (size_t i = postOrder.size(); i-- > 0;) {
    Unit::Node& node = postOrder[i];
    while (!ancestors.empty() && ancestors.back() > i) ancestors.pop_back();
    const auto depth = static_cast<uint32_t>(ancestors.size());
    tree[base + node.firstDescendant + depth] = {node.kind, node.range, depth + 1,
                                                 std::move(node.attributes)};
    ancestors.push_back(node.firstDescendant);
  }
}

}  // namespace

std::vector<SyntaxNode> syntaxTree(const Document& document) {
  std::vector<SyntaxNode> tree{
      {"unit", {{}, document.text().end()}, 0, document.frontend().describeFileModes()}};
  reparse(document, [&](Unit::Results& unit) { appendInPreOrder(unit.nodes, tree); });
  return tree;
}

std::vector<SyntaxNode> syntaxAround(const Document& document, uint32_t line) {
  std::vector<SyntaxNode> nodes;
  reparse(
      document, [&](Unit::Results& unit) { appendInPreOrder(unit.nodes, nodes); }, line, line);
  return nodes;
}

}  // namespace polyasm
