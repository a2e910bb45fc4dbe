#include "analysis/dialects/nuvm/syntax/describe_node.h"

#include "analysis/dialects/nuvm/syntax/nodes.h"
#include "analysis/dialects/nuvm/syntax/word.h"

namespace polyasm::nuvm {

std::string_view displayNameOf(const SyntaxNode& node) {
  switch (kindOf(node)) {
    case Node::Label: return "label";
    case Node::Part: return "part";
    case Node::Constant: return "constant";
    case Node::Instruction: return "instruction";
    case Node::DetachedLabel:
    case Node::Unknown: return "unknown";
    case Node::Register:
    case Node::Count:
    case Node::Offset:
    case Node::LabelReference:
    case Node::Literal:
    case Node::DamagedReference:
    case Node::BadOperand: break;
  }
  return "operand";
}

Attributes attributesOf(const SyntaxTree& tree, const SyntaxNode& node) {
  return {{"text", tree.unit().slice(wordAt(tree.unit(), node.token).range)}};
}

}  // namespace polyasm::nuvm
