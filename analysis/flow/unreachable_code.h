// Reports each run of statements that no path reaches, with a fix that removes it.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/flow/flow_graph.h"
#include "lexer/token.h"

namespace polyasm {

class Document;

/// How the instructions of a graph lie in a document.
struct InstructionLayout {
  /// The statement that an instruction came from, or at least its start; nothing if that is not in
  /// the document. A statement may make several instructions.
  std::function<std::optional<Range>(uint32_t instruction)> statementOf;
  /// Whether the instruction is a label whose name is relative to a label above it.
  std::function<bool(uint32_t instruction)> isLocalLabel = [](uint32_t) { return false; };
  /// What stands between the statements of one line.
  std::optional<TokenKind> separator;
  /// False if removing an instruction may change what others mean.
  bool allowsRemoval = true;
};

/// `markReached` must come first. A statement that makes no instruction, such as a declaration,
/// ends a run and is never removed.
Steps reportUnreachableCode(const Document& document, const FlowGraph& graph,
                            const InstructionLayout& layout, std::vector<Diagnostic>& found);

}  // namespace polyasm
