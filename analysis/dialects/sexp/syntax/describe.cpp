#include "analysis/dialects/sexp/syntax/describe.h"

#include <string>
#include <utility>

#include "lexer/dialects/sexp/literal.h"

namespace polyasm::sexp {

Attributes tokenAttributes(Kind kind, std::string_view text) {
  if (kind == Kind::Number) return {{"value", numberValue(text)}};
  auto value = kind == Kind::String ? stringValue(text) : std::nullopt;
  return value ? Attributes{{"value", std::move(*value)}} : Attributes{};
}

std::string_view nodeName(Node kind) {
  switch (kind) {
    case Node::Tuple: return "tuple";
    case Node::Vector: return "vector";
    case Node::Set: return "set";
    case Node::Quote: return "quote";
    case Node::Quasiquote: return "qquote";
    case Node::Embed: return "embed";
    case Node::Tagged: return "tagged";
    case Node::Disabled: return "comment";
    case Node::Symbol: return "symbol";
    case Node::Number: return "number";
    case Node::String: break;
  }
  return "string";
}

Attributes nodeAttributes(const SyntaxTree& tree, const SyntaxNode& node) {
  switch (kindOf(node)) {
    case Node::Symbol: return {{"name", std::string(tree.tokenOf(node).text)}};
    case Node::Number: return tokenAttributes(Kind::Number, tree.tokenOf(node).text);
    case Node::String: return tokenAttributes(Kind::String, tree.unit().slice(node.range));
    case Node::Tagged:
      if (const auto keyword = node.payload.as<Tag>().keyword)
        return {{"keyword", std::string(tree.unit().tokens()[*keyword].text)}};
      return {};
    default: return {};
  }
}

}  // namespace polyasm::sexp
