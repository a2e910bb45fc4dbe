#include "analysis/features/syntax_tree.h"

#include <span>
#include <utility>

#include "analysis/document.h"
#include "analysis/language.h"

namespace polyasm {
namespace {

/// Lets the parser run without changing the document.
class ReadOnlyHost final : public UnitHost {
 public:
  explicit ReadOnlyHost(const NameIndex& names) : names_(names) {}

  void lineTaken(uint32_t /*line*/) override {}
  SymbolId symbol(const SymbolKey& key) override { return names_.find(key); }
  ScopeId newScope() override { return 0; }
  const Symbol* symbolOf(SymbolId id) const override {
    return id == SymbolId::None ? nullptr : &names_[id];
  }

 private:
  const NameIndex& names_;
};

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
  const Language& language = document.language();
  const SourceText& text = document.text();
  std::vector<SyntaxNode> tree{{"unit", {{}, text.end()}, 0, language.facts()}};
  ReadOnlyHost host(document.names());
  Unit unit(text, language.tokenClasses(), host, true);
  for (uint32_t line = 0; line < text.lineCount(); line = unit.lines().back().number + 1) {
    unit.begin(line);
    language.parse(unit, document.lines().stateBefore(line));
    appendInPreOrder(unit.results().nodes, tree);
  }
  return tree;
}

}  // namespace polyasm
