#include "analysis/dialects/monogram/names/form_header.h"

#include "analysis/dialects/monogram/syntax/nodes.h"

namespace polyasm::monogram {
namespace {

/// The start of an expression, as far as it looks like `a.b.c(...)` on one line.
struct CallShape {
  const SyntaxNode* firstOperand = nullptr;
  /// A property follows the first operand.
  bool qualified = false;
  /// The arguments that follow the first operand and its properties.
  const SyntaxNode* arguments = nullptr;
};

/// Walks from the outermost operator to the first operand, so each step overrules the earlier ones.
CallShape callShapeOf(const SyntaxTree& tree, const SyntaxNode& expression) {
  const uint32_t line = expression.range.start.line;
  CallShape found;
  const SyntaxNode* node = &expression;
  for (; followsOperand(*node); node = &tree.childrenOf(*node).front()) {
    const bool onLine = tree.tokenOf(*node).start.line == line;
    found.qualified = onLine && node->is(Node::Get, Node::Invoke);
    if (!onLine || !node->named || node->is(Node::Infix)) {
      found.arguments = nullptr;
    } else if (!node->is(Node::Get)) {
      const SyntaxNode& arguments = tree.childrenOf(*node).rest().front();
      found.arguments = arguments.range.start.line == line ? &arguments : nullptr;
    }
  }
  found.firstOperand = node;
  return found;
}

FormHeader functionHeader(const SyntaxTree& tree, const CallShape& call, FormWord word) {
  const SyntaxNode& first = *call.firstOperand;
  const bool named = first.is(Node::Identifier);
  const SyntaxNode* brackets = named ? call.arguments : &first;
  FormHeader header{.opensScope = true};
  if (brackets != nullptr && brackets->is(Node::Arguments, Node::Delimited) &&
      tree.tokenOf(*brackets).text == "(")
    header.parameters = brackets;
  if (!named || call.qualified) return header;
  const bool isParameter = word == FormWord::Lambda && header.parameters == nullptr;
  (isParameter ? header.loneParameter : header.name) = &first;
  return header;
}

}  // namespace

FormHeader headerOf(const SyntaxTree& tree, const SyntaxNode& form) {
  const FormWord word = form.payload.as<FormInfo>().word;
  const bool surround = form.is(Node::SurroundForm);
  if (word == FormWord::Other || (word == FormWord::Loop && !surround)) return {};
  // `let! x = 1` defines `x` in the scope around it.
  if (word == FormWord::Variable) return {.opensScope = surround};

  const Siblings items = tree.childrenOf(tree.childrenOf(form).front());
  if (items.empty() || items.front().range.start.line != form.range.start.line)
    return {.opensScope = word != FormWord::Loop};
  const CallShape call = callShapeOf(tree, items.front());
  const SyntaxNode* identifier =
      call.firstOperand->is(Node::Identifier) ? call.firstOperand : nullptr;
  if (word == FormWord::Loop) return {.opensScope = true, .loneParameter = identifier};
  if (word == FormWord::Class)
    return {.opensScope = true, .name = call.qualified ? nullptr : identifier};
  return functionHeader(tree, call, word);
}

}  // namespace polyasm::monogram
