#include "analysis/dialects/whitespace/syntax/describe.h"

#include <string>

#include "analysis/dialects/whitespace/syntax/labels.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

bool isTarget(const SyntaxNode& node) {
  return node.is(Node::Target) ||
         (node.is(Node::Parameter) && node.payload.as<ParameterPlace>() == ParameterPlace::Target);
}

/// Such a node is printed as the kind of token that it is, with the token's value.
bool isLiteralOrText(const SyntaxNode& node) {
  return node.is(Node::Number, Node::Character, Node::String, Node::Text);
}

}  // namespace

Attributes describeLiteral(Kind kind, std::string_view text, const Flavour& flavour) {
  if (kind == Kind::Number) {
    const Integer integer = readInteger(text, flavour.traits);
    const auto value = exactValue(integer);
    const auto encoding = encodingOf(integer);
    return value && encoding ? Attributes{{"value", *value}, {"encoding", *encoding}}
                             : Attributes{};
  }
  if (kind != Kind::Character && kind != Kind::String) return {};
  const Quoted quoted = readQuoted(text, flavour);
  if (!quoted.closed) return {};
  std::string value;
  for (const char32_t character : quoted.value) appendUtf8(value, character);
  return {{"value", value}};
}

std::string_view nodeName(const SyntaxTree& tree, const SyntaxNode& node) {
  if (node.payload.is<StatementSyntax>())
    return operationOf(node.payload.as<StatementSyntax>().op).name;
  if (node.is(Node::MacroCall)) return "call-macro";
  if (isTarget(node)) return "target";
  if (!isLiteralOrText(node)) return "name";
  switch (static_cast<Kind>(tree.tokenOf(node).kind)) {
    case Kind::Number: return "number";
    case Kind::Character: return "character";
    case Kind::String: return "string";
    default: return "name";
  }
}

Attributes nodeAttributes(const SyntaxTree& tree, const SyntaxNode& node, const Flavour& flavour) {
  const TokenView& token = tree.tokenOf(node);
  if (isTarget(node)) return {{"name", std::string(labelText(token.text, flavour))}};
  if (node.is(Node::Instruction) && node.payload.as<StatementSyntax>().mnemonic() == nullptr)
    return {};
  Attributes attributes;
  if (isLiteralOrText(node))
    attributes = describeLiteral(static_cast<Kind>(token.kind), token.text, flavour);
  attributes.insert(attributes.begin(), {"text", std::string(token.text)});
  return attributes;
}

}  // namespace polyasm::whitespace
