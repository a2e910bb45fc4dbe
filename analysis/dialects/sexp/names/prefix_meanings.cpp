#include "analysis/dialects/sexp/names/prefix_meanings.h"

#include "analysis/dialects/sexp/syntax/nodes.h"

namespace polyasm::sexp {
namespace {

void disable(const SyntaxTree& tree, const SyntaxNode& node, Classifier& classifier) {
  for (const TokenView& token : tree.unit().tokens().subspan(node.token)) {
    if (node.range.end <= token.start) return;
    if (!token.is(Kind::Comment, Kind::Documentation))
      classifier.classify(token, Meaning::DisabledCode);
  }
}

}  // namespace

void classifyPrefixed(const SyntaxTree& tree, Classifier& classifier) {
  const auto tokens = tree.unit().tokens();
  const auto nodes = tree.nodes();
  // Read backwards, the list has each node before its children. So the outermost `#` is met first,
  // and all that it holds can be passed over. Each token is visited once, however deep they nest.
  size_t disabledFrom = tokens.size();
  // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile libstdc++'s `views::reverse`.
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    if (node->token >= disabledFrom) continue;
    if (node->is(Node::Disabled)) {
      disable(tree, *node, classifier);
      disabledFrom = node->token;
    } else if (node->is(Node::Tagged)) {
      const auto keyword = node->payload.as<Tag>().keyword;
      if (keyword && tokens[*keyword].is(Kind::Symbol))
        classifier.classify(tokens[*keyword], Meaning::Flag);
    }
  }
}

}  // namespace polyasm::sexp
