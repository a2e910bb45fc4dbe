#include "analysis/syntax/syntax_tree.h"

namespace polyasm {

std::vector<NodeAtDepth> SyntaxTree::namedNodes() const {
  struct Level {
    Siblings unvisited;
    uint32_t depth;
  };
  std::vector<NodeAtDepth> found;
  for (std::vector<Level> levels{{roots(), 0}}; !levels.empty();) {
    if (levels.back().unvisited.empty()) {
      levels.pop_back();
      continue;
    }
    const SyntaxNode& node = levels.back().unvisited.take();
    const uint32_t depth = levels.back().depth;
    if (node.named) found.push_back({&node, depth});
    levels.push_back({childrenOf(node), node.named ? depth + 1 : depth});
  }
  return found;
}

}  // namespace polyasm
