#include "analysis/dialects/dauug36/syntax/describe_node.h"

#include <cassert>
#include <string>

#include "analysis/dialects/dauug36/syntax/nodes.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {
namespace {

Attributes attributesOfTerm(const SyntaxTree& tree, const SyntaxNode& term) {
  const TokenView& token = tree.tokenOf(term);
  std::string_view scope;
  std::string_view lastCast;
  for (const SyntaxNode& part : tree.childrenOf(term))
    (part.is(Node::Qualifier) ? scope : lastCast) = tree.tokenOf(part).text;

  Attributes attributes{{"text", std::string(token.text)}};
  if (!scope.empty()) attributes.push_back({"scope", std::string(scope)});
  if (!lastCast.empty()) attributes.push_back({"cast", std::string(lastCast)});
  if (const auto value = token.is(Kind::Number) ? exactValue(token.text) : std::nullopt)
    attributes.push_back({"value", *value});
  return attributes;
}

}  // namespace

std::string_view displayNameOf(const SyntaxNode& node) {
  assert(node.named);
  switch (kindOf(node)) {
    case Node::ScopeHeader: return "scope";
    case Node::Label: return "label";
    case Node::Assignment: return "assignment";
    case Node::Instruction: return "instruction";
    case Node::Declaration: return "declaration";
    case Node::Keep: return "keep";
    case Node::Unknown: return "unknown";
    case Node::Mnemonic: return "operation";
    case Node::DeclaredRegister:
    case Node::Register:
    case Node::RegisterOrMnemonic: return "register";
    case Node::Target: return "target";
    case Node::Flag: return "flag";
    case Node::OpcodeName: return "opcode";
    case Node::LoadedConstant:
    case Node::Number: return "number";
    case Node::Condition:
    case Node::Symbol: return "symbol";
    case Node::Qualifier:
    case Node::Cast: break;
  }
  return {};
}

Attributes attributesOf(const SyntaxTree& tree, const SyntaxNode& node) {
  if (node.is(Node::ScopeHeader, Node::Label))
    return {{"name", std::string(tree.tokenOf(node).text)}};
  return node.payload.is<StatementInfo>() ? Attributes() : attributesOfTerm(tree, node);
}

}  // namespace polyasm::dauug36
