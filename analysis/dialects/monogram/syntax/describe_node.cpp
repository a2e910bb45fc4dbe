#include "analysis/dialects/monogram/syntax/describe_node.h"

#include <array>
#include <string>
#include <utility>

#include "analysis/dialects/common/syntax/nesting.h"
#include "analysis/dialects/monogram/syntax/nodes.h"
#include "lexer/dialects/monogram/strings.h"

namespace polyasm::monogram {
namespace {

Attribute describeBracket(char bracket) {
  constexpr auto kNames = std::to_array<std::string_view>({"parentheses", "brackets", "braces"});
  return {"kind", std::string(kNames[bracketKind(bracket)])};
}

Attribute describeSeparator(Separator separator) {
  switch (separator) {
    case Separator::Comma: return {"separator", "comma"};
    case Separator::Semicolon: return {"separator", "semicolon"};
    case Separator::LineBreak: return {"separator", "newline"};
    case Separator::Mixed: return {"separator", "mixed"};
    case Separator::None: break;
  }
  return {"separator", "undefined"};
}

/// For a `Delimited` or `Arguments`.
Attributes describeSequence(const SyntaxTree& tree, const SyntaxNode& node) {
  return {describeBracket(tree.tokenOf(node).text[0]),
          describeSeparator(node.payload.as<Separator>())};
}

Attributes describeCall(const SyntaxTree& tree, const SyntaxNode& call) {
  Attributes attributes = describeSequence(tree, tree.childrenOf(call).rest().front());
  if (call.is(Node::Invoke))
    attributes.insert(attributes.begin(), {"name", decodeEscapes(tree.tokenOf(call).text)});
  return attributes;
}

std::string keywordOf(const SyntaxTree& tree, const SyntaxNode& part) {
  const std::string_view word = tree.tokenOf(part).text;
  switch (part.payload.as<PartLabel>()) {
    case PartLabel::Opener: return std::string(word);
    case PartLabel::Simple: return decodeEscapes(word);
    case PartLabel::Compound:
      return decodeEscapes(word).append("-").append(compoundWordOf(tree, part).text);
    case PartLabel::Colon:
    case PartLabel::Damaged:
    case PartLabel::None: break;
  }
  return "_";
}

/// The reference prints an empty string as a `join` of nothing, unless the string is raw.
bool isEmptyJoin(const SyntaxTree& tree, const SyntaxNode& node) {
  const std::string_view text = tree.tokenOf(node).text;
  return node.is(Node::String) && !readOpening(text)->raw && stringValue(text).empty();
}

std::string specifierOf(const SyntaxTree& tree, const SyntaxNode& string) {
  const std::string_view first = tree.tokenOf(string).text;
  if (string.is(Node::MultilineString) && !specifierAfterQuotes(first).empty())
    return std::string(specifierAfterQuotes(first));
  for (const SyntaxNode& child : tree.childrenOf(string)) {
    std::string tag = child.is(Node::StringTag) ? decodeEscapes(tree.tokenOf(child).text) : "";
    if (!tag.empty()) return tag;
  }
  return std::string(readOpening(first)->tag);
}

Attributes describeString(const SyntaxTree& tree, const SyntaxNode& node) {
  const std::string_view first = tree.tokenOf(node).text;
  Attributes attributes{{"quote", std::string(readOpening(first)->quote->name)},
                        {"specifier", node.is(Node::StringLine) ? "" : specifierOf(tree, node)}};
  if (node.is(Node::String) && !isEmptyJoin(tree, node))
    attributes.push_back({"value", stringValue(first)});
  return attributes;
}

Attributes describeText(StringStyle style, const std::string& text) {
  return {{"quote", std::string(kQuotes[style.quote].name)},
          {"specifier", ""},
          {"value", style.raw ? text : decodeEscapes(text)}};
}

Attributes describeRegex(std::string_view text) {
  if (isClosedRegex(text)) text.remove_suffix(kRegexQuote.size());
  text.remove_prefix(kRegexQuote.size());
  return {{"quote", "regex"}, {"specifier", "regex"}, {"value", std::string(text)}};
}

}  // namespace

std::string_view printedName(const SyntaxTree& tree, const SyntaxNode& node) {
  switch (kindOf(node)) {
    case Node::Identifier: return "identifier";
    case Node::Number: return "number";
    case Node::String: return isEmptyJoin(tree, node) ? "join" : "string";
    case Node::Regex:
    case Node::StringText: return "string";
    case Node::InterpolatedString:
    case Node::StringLine: return "join";
    case Node::MultilineString: return "joinlines";
    case Node::Interpolation: return "interpolation";
    case Node::Delimited: return "delimited";
    case Node::SurroundForm:
    case Node::PrefixForm: return "form";
    case Node::Part: return "part";
    case Node::Prefix:
    case Node::Infix:
    case Node::Attribute: return "operator";
    case Node::Apply: return "apply";
    case Node::Invoke: return "invoke";
    case Node::Get: return "get";
    case Node::Arguments: return "arguments";
    case Node::Element: return "element";
    case Node::TagName:
    case Node::AttributeName: return "tag";
    case Node::Attributes: return "attributes";
    case Node::Children: return "children";
    case Node::MissingOperand:
    case Node::Unexpected:
    case Node::StrayCloser:
    case Node::Closer:
    case Node::EndTagName:
    case Node::StringTagDot:
    case Node::StringTag: break;
  }
  assert(!node.named);
  return {};
}

Attributes printedAttributes(const SyntaxTree& tree, const SyntaxNode& node) {
  const TokenView& token = tree.tokenOf(node);
  switch (kindOf(node)) {
    case Node::Identifier:
    case Node::Get:
    case Node::TagName:
    case Node::AttributeName: return {{"name", decodeEscapes(token.text)}};
    case Node::Number: return {{"value", tree.unit().slice(node.range)}};
    case Node::Regex: return describeRegex(token.text);
    case Node::String:
    case Node::InterpolatedString:
    case Node::MultilineString:
    case Node::StringLine: return describeString(tree, node);
    case Node::StringText:
      return describeText(node.payload.as<StringStyle>(), tree.unit().slice(node.range));
    case Node::Interpolation: return {describeBracket(token.text[1])};
    case Node::Delimited: return describeSequence(tree, node);
    case Node::SurroundForm:
    case Node::PrefixForm:
      return {describeSeparator(node.payload.as<FormInfo>().separator),
              {"syntax", node.is(Node::PrefixForm) ? "prefix" : "surround"}};
    case Node::Part: return {{"keyword", keywordOf(tree, node)}};
    case Node::Prefix: return {{"name", std::string(signOf(token))}, {"syntax", "prefix"}};
    case Node::Infix: return {{"name", std::string(signOf(token))}, {"syntax", "infix"}};
    case Node::Attribute: return {{"name", "="}, {"syntax", "infix"}};
    case Node::Apply:
    case Node::Invoke: return describeCall(tree, node);
    case Node::Children: return {describeSeparator(node.payload.as<Separator>())};
    default: return {};
  }
}

}  // namespace polyasm::monogram
