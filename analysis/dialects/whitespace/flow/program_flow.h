// The graph of a lowered program, and the two analyses of its stack.
//
// The first works backwards, and gives each block a *summary* of the paths from there to the end of
// its routine. That of a routine's first block is the routine's own, so code that several routines
// share is still analysed once. The second works forwards from the empty stack, and steps over each
// call with its summary.
#pragma once

#include <optional>
#include <string>

#include "analysis/dialects/whitespace/assembler/lowered_program.h"
#include "analysis/dialects/whitespace/flow/stack_change.h"
#include "analysis/flow/dataflow.h"

namespace polyasm::whitespace {

struct RoutineSummary {
  /// Of the paths that return; nothing if there are none.
  std::optional<StackChange> change;
  /// With fewer items than this, every path underflows before it can return or stop.
  ItemCount needs = 0;
  /// Some path never returns.
  bool mayStop = false;

  bool join(const RoutineSummary& other, bool widen);
};

/// What holds when a block starts.
struct Arrival {
  DepthRange depth;
  /// The call in progress on the first path that arrived, if any.
  BlockId call = kNoBlock;

  bool join(const Arrival& other, bool widen);
};

struct ProgramFlow {
  explicit ProgramFlow(const Document& lowered) : document(lowered) {}

  const Document& document;
  LoweredProgram program;
  /// The expansions whose arguments are written in `document`, in the order of the text.
  std::vector<const Expansion*> callsWithArguments;
  FlowGraph graph;
  /// For each block, that of its own instructions.
  std::vector<StackChange> changes;
  Dataflow<RoutineSummary> summaries{FlowDirection::Backward};
  Dataflow<Arrival> arrivals{FlowDirection::Forward};

  StackChange changeAt(uint32_t instruction) const {
    return changeOf(program.bytecode.instructions[instruction], program.bytecode);
  }
  /// The depths after a block's own instructions.
  DepthRange depthAtEndOf(BlockId id) const { return changes[id].appliedTo(arrivals[id].depth); }
  /// The summary of the block's target, which may be undefined.
  const RoutineSummary& summaryOfTarget(const Block& block) const;
  /// The depths after the routine that a block calls has returned.
  DepthRange afterCall(const Block& block, DepthRange before) const;

  /// The statement of `document` that the instruction came from, which for a macro's body or
  /// argument is the name in the outermost call. Nothing if it came from another file.
  std::optional<Range> statementOf(uint32_t instruction) const;
  /// The statement that makes the instruction, in whichever file or macro.
  RelatedPlace relatedPlace(uint32_t instruction, std::string message) const;
  /// The name of the label that the instruction defines or leads to; empty if there is none.
  std::string_view labelAt(uint32_t instruction) const;
  bool isLocalLabel(uint32_t instruction) const;
};

/// Builds the graph of `flow.program`, and finds the summaries.
Steps summarise(ProgramFlow& flow);
/// Finds the arrivals. No path goes on past an underflow that is certain.
Steps findDepths(ProgramFlow& flow);

}  // namespace polyasm::whitespace
