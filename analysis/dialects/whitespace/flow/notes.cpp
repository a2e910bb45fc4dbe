#include "analysis/dialects/whitespace/flow/notes.h"

#include "analysis/document.h"

namespace polyasm::whitespace {
namespace {

StackEffect effectOf(const RoutineSummary& summary) {
  if (!summary.change) return {StackEffect::Kind::NeverReturns};
  const StackChange& change = *summary.change;
  if (change.least != change.most || change.touches == kUnbounded)
    return {StackEffect::Kind::Varies};
  return {StackEffect::Kind::Exact, change.touches, change.touches + change.most};
}

bool startsRoutine(const ProgramFlow& flow, BlockId id, bool isMain) {
  const Block& block = flow.graph[id];
  if (block.isCalled) return true;
  if (!block.startsWithLabel || !block.returns || flow.isLocalLabel(block.first)) return false;
  bool isLedTo = id == 0 && isMain;
  flow.graph.forEachPredecessor(id, [&](BlockId other) { isLedTo |= other < id; });
  return !isLedTo;
}

/// An effect belongs to what is written, and not to a macro that has a label or a call inside.
std::optional<Range> writtenStatementOf(const ProgramFlow& flow, uint32_t instruction) {
  const SourcePlace& place = flow.program.placeOf(instruction);
  const std::optional<Range> statement = flow.statementOf(instruction);
  return place.expansion == ExpansionId::None && statement == place.range ? statement
                                                                          : std::nullopt;
}

}  // namespace

Steps noteEffects(const ProgramFlow& flow, bool isMain, StackNotes& notes) {
  for (BlockId id = 0; id < flow.graph.size(); ++id) {
    const Block& block = flow.graph[id];
    if (startsRoutine(flow, id, isMain)) {
      if (const auto label = writtenStatementOf(flow, block.first))
        notes.routines.add(*label, effectOf(flow.summaries[id]));
    }
    if (block.exit == Control::Call && block.target != kNoBlock) {
      if (const auto call = writtenStatementOf(flow, block.end - 1))
        notes.calls.add(*call, effectOf(flow.summaries[block.target]));
    }
    co_yield kItemDone;
  }
}

Steps noteDepths(const ProgramFlow& flow, StackNotes& notes) {
  std::optional<Range> previous;
  for (BlockId id = 0; id < flow.graph.size(); ++id) {
    const Block& block = flow.graph[id];
    DepthRange depth = flow.arrivals[id].depth;
    for (uint32_t at = block.first; at < block.end; ++at) {
      const Op op = flow.program.bytecode.instructions[at].op;
      depth = op == Op::Call ? flow.afterCall(block, depth) : flow.changeAt(at).appliedTo(depth);
      const std::optional<Range> statement = flow.statementOf(at);
      // A label gets no note, unless it is the last part of a shorthand or a macro.
      if (statement && (op != Op::Label || statement == previous))
        notes.depths.add(*statement, depth);
      previous = statement;
      co_yield kItemDone;
    }
  }
}

}  // namespace polyasm::whitespace
