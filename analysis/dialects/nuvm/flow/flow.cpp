#include "analysis/dialects/nuvm/flow/flow.h"

#include <algorithm>

#include "analysis/dialects/nuvm/names/name_model.h"
#include "analysis/dialects/nuvm/syntax/nodes.h"
#include "analysis/dialects/nuvm/syntax/word.h"
#include "analysis/flow/errors.h"
#include "analysis/flow/reachability.h"
#include "analysis/flow/unreachable_code.h"
#include "analysis/incremental/reparsed_unit.h"
#include "lexer/dialects/nuvm/literal.h"
#include "lexer/support/ascii.h"

namespace polyasm::nuvm {
namespace {

/// A label or an instruction.
struct CodeItem {
  Range range;
  LabelNumber label = kNoLabel;
  Control control = Control::Next;
  bool startsProcedure = false;
};

struct CodeSection {
  std::vector<CodeItem> items;
  /// The instructions that offsets may lead to, counted without the labels.
  std::vector<int64_t> offsetTargets;
  int64_t instructions = 0;
  bool hasProcedure = false;
};

Control controlOf(Operation operation) {
  switch (operation) {
    case Operation::Jump: return Control::Jump;
    case Operation::JumpIf: return Control::Branch;
    case Operation::Return: return Control::Return;
    default: return Control::Next;
  }
}

NameId labelOf(const TokenView& token, const NameIndex& names) {
  return names.find({Space::Label, toLower(labelName(token.text))});
}

void addLabel(const SyntaxTree& tree, const SyntaxNode& label, const NameIndex& names,
              CodeSection& code) {
  const NameId id = labelOf(tree.tokenOf(label), names);
  const bool startsProcedure = names[id].has(Role::Annotation);
  code.items.push_back(
      {label.range, static_cast<LabelNumber>(id), Control::Label, startsProcedure});
  code.hasProcedure |= startsProcedure;
}

void addInstruction(const SyntaxTree& tree, const SyntaxNode& instruction, const NameIndex& names,
                    CodeSection& code) {
  CodeItem item{instruction.range, kNoLabel, controlOf(instruction.payload.as<Operation>())};
  for (const SyntaxNode& operand : tree.childrenOf(instruction)) {
    if (operand.is(Node::LabelReference)) {
      item.label = static_cast<LabelNumber>(labelOf(tree.tokenOf(operand), names));
    } else if (operand.is(Node::Offset)) {
      const Integer offset = readInteger(tree.tokenOf(operand).text);
      const int64_t target =
          code.instructions + static_cast<int64_t>(offset.magnitude) * (offset.negative ? -1 : 1);
      // Nothing says whether an offset counts from the jump or from the instruction after it.
      code.offsetTargets.insert(code.offsetTargets.end(), {target, target + 1});
    }
  }
  code.items.push_back(item);
  ++code.instructions;
}

Steps readCode(const Document& document, CodeSection& code) {
  code.items.reserve(document.text().lineCount());
  ReparsedUnit unit = document.reparse(0);
  do {
    const SyntaxTree& tree = unit.tree();
    for (const SyntaxNode& statement : tree.roots()) {
      if (statement.is(Node::Label)) addLabel(tree, statement, document.names(), code);
      if (statement.is(Node::Instruction)) addInstruction(tree, statement, document.names(), code);
    }
    co_yield kItemDone;
  } while (unit.next());
}

Steps buildGraph(const CodeSection& code, FlowGraph& graph) {
  std::vector<bool> isOffsetTarget(static_cast<size_t>(code.instructions));
  for (const int64_t target : code.offsetTargets) {
    if (0 <= target && target < code.instructions)
      isOffsetTarget[static_cast<size_t>(target)] = true;
    co_yield kItemDone;
  }
  graph.reserve(code.items.size() + 1);
  size_t instruction = 0;
  for (const CodeItem& item : code.items) {
    const bool isEntry =
        item.control == Control::Label ? item.startsProcedure : isOffsetTarget[instruction++];
    if (isEntry) graph.cut();
    graph.add(item.control, item.label);
    graph[graph.size() - 1].isEntry |= isEntry;
    co_yield kItemDone;
  }
  co_yield graph.link();
  graph[0].isEntry |= !code.hasProcedure;
}

}  // namespace

Steps analyseFlow(const Document& document, FlowResults& results) {
  if (hasAnyError(document)) co_return;
  CodeSection code;
  co_yield readCode(document, code);
  FlowGraph graph;
  co_yield buildGraph(code, graph);
  co_yield markReached(graph);
  InstructionLayout layout;
  layout.statementOf = [&](uint32_t item) { return code.items[item].range; };
  layout.allowsRemoval = code.offsetTargets.empty();
  co_yield reportUnreachableCode(document, graph, layout, results.findings);
}

}  // namespace polyasm::nuvm
