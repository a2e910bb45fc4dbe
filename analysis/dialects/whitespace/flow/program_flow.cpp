#include "analysis/dialects/whitespace/flow/program_flow.h"

#include <algorithm>

#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/flow/reachability.h"

namespace polyasm::whitespace {
namespace {

constexpr RoutineSummary kUnknownRoutine{kAnyChange, 0, true};

Control controlOf(Op op) {
  switch (op) {
    case Op::Label: return Control::Label;
    case Op::Jmp: return Control::Jump;
    case Op::Jz:
    case Op::Jn: return Control::Branch;
    case Op::Call: return Control::Call;
    case Op::Ret: return Control::Return;
    case Op::End: return Control::Stop;
    default: return Control::Next;
  }
}

const SourcePlace& outermost(const LoweredProgram& program, const SourcePlace& inner) {
  const SourcePlace* place = &inner;
  while (place->expansion != ExpansionId::None) place = &program[place->expansion].call;
  return *place;
}

Steps findCallsWithArguments(ProgramFlow& flow) {
  for (const Expansion& each : flow.program.expansions) {
    if (each.writtenArguments != Range() &&
        outermost(flow.program, each.call).document == &flow.document)
      flow.callsWithArguments.push_back(&each);
    co_yield kItemDone;
  }
}

Steps buildGraph(ProgramFlow& flow) {
  const Bytecode& bytecode = flow.program.bytecode;
  flow.graph.reserve(bytecode.instructions.size() + 1);
  flow.changes.reserve(bytecode.instructions.size() + 1);
  for (const Instruction& instruction : bytecode.instructions) {
    const auto* label = std::get_if<LabelId>(&instruction.operand);
    flow.graph.add(controlOf(instruction.op),
                   label != nullptr ? static_cast<LabelNumber>(*label) : kNoLabel);
    if (flow.changes.size() < flow.graph.size()) flow.changes.emplace_back();
    flow.changes.back() = flow.changes.back().then(changeOf(instruction, bytecode));
    co_yield kItemDone;
  }
  co_yield flow.graph.link();
  flow.changes.emplace_back();
}

RoutineSummary precede(const StackChange& first, const RoutineSummary& rest) {
  if (!rest.change) return {};
  return {first.then(*rest.change), first.needsFor(rest.needs), rest.mayStop};
}

/// The summary of the paths that leave a block, as far as it is known yet.
RoutineSummary summaryAfter(const ProgramFlow& flow, BlockId id) {
  const Block& block = flow.graph[id];
  if (block.exit == Control::Return) return {StackChange()};
  if (block.exit == Control::Next) return flow.summaries[id + 1];
  const RoutineSummary& target = flow.summaryOfTarget(block);
  if (block.exit == Control::Call) {
    if (!target.change) return {};
    const RoutineSummary summary = precede(*target.change, flow.summaries[id + 1]);
    if (target.mayStop) return {summary.change, target.needs, true};
    return summary;
  }
  RoutineSummary summary = target;
  if (block.exit == Control::Jump) return summary;
  summary.join(flow.summaries[id + 1], false);
  const bool mayStop = !flow.graph[id + 1].returns ||
                       (block.target != kNoBlock && !flow.graph[block.target].returns);
  if (mayStop) return {summary.change, 0, true};
  return summary;
}

}  // namespace

bool RoutineSummary::join(const RoutineSummary& other, bool widen) {
  if (!other.change) return false;
  const RoutineSummary before = *this;
  if (!change) *this = other;
  change->join(*other.change, widen);
  lowerBound(needs, other.needs, widen, 0);
  mayStop |= other.mayStop;
  return change != before.change || needs != before.needs || mayStop != before.mayStop;
}

bool Arrival::join(const Arrival& other, bool widen) {
  if (other.depth.isEmpty()) return false;
  const DepthRange before = depth;
  if (depth.isEmpty()) *this = other;
  lowerBound(depth.least, other.depth.least, widen, 0);
  raiseBound(depth.most, other.depth.most, widen);
  return depth != before;
}

const RoutineSummary& ProgramFlow::summaryOfTarget(const Block& block) const {
  return block.target == kNoBlock ? kUnknownRoutine : summaries[block.target];
}

DepthRange ProgramFlow::afterCall(const Block& block, DepthRange before) const {
  const std::optional<StackChange>& change = summaryOfTarget(block).change;
  return change ? change->appliedTo(before) : DepthRange();
}

std::optional<Range> ProgramFlow::statementOf(uint32_t instruction) const {
  const SourcePlace& place = outermost(program, program.placeOf(instruction));
  // The `end` that an assembler adds has an empty range.
  if (place.document != &document || place.range.start == place.range.end) return std::nullopt;
  const auto call = std::ranges::partition_point(callsWithArguments, [&](const Expansion* each) {
    return each->writtenArguments.end <= place.range.start;
  });
  if (call == callsWithArguments.end() || !(*call)->writtenArguments.holds(place.range))
    return place.range;
  return outermost(program, (*call)->call).range;
}

RelatedPlace ProgramFlow::relatedPlace(uint32_t instruction, std::string message) const {
  const SourcePlace& place = program.placeOf(instruction);
  return {place.range, std::move(message),
          place.document == &document ? std::string() : place.document->path()};
}

std::string_view ProgramFlow::labelAt(uint32_t instruction) const {
  const auto* label = std::get_if<LabelId>(&program.bytecode.instructions[instruction].operand);
  return label != nullptr ? program.labelNames[static_cast<size_t>(*label)] : std::string_view();
}

bool ProgramFlow::isLocalLabel(uint32_t instruction) const {
  return program.bytecode.instructions[instruction].op == Op::Label &&
         labelAt(instruction).starts_with('.') &&
         frontendOf(document).modes().has(kLocalLabels | kModules);
}

Steps summarise(ProgramFlow& flow) {
  co_yield findCallsWithArguments(flow);
  co_yield buildGraph(flow);
  co_yield markReturning(flow.graph);
  co_yield flow.summaries.prepare(flow.graph);
  const auto update = [&](BlockId id) {
    flow.summaries.reach(id, precede(flow.changes[id], summaryAfter(flow, id)));
  };
  for (BlockId id = 0; id < flow.graph.size(); ++id) {
    const Block& block = flow.graph[id];
    if (block.exit == Control::Return || (block.hasTarget() && block.target == kNoBlock))
      update(id);
    co_yield kItemDone;
  }
  while (const auto id = flow.summaries.next()) {
    flow.graph.forEachPredecessor(*id, update);
    co_yield kItemDone;
  }
}

Steps findDepths(ProgramFlow& flow) {
  co_yield flow.arrivals.prepare(flow.graph);
  flow.arrivals.reach(0, Arrival{{0, 0}});
  while (const auto id = flow.arrivals.next()) {
    const Block& block = flow.graph[*id];
    const bool calls = block.exit == Control::Call;
    Arrival after{flow.depthAtEndOf(*id), flow.arrivals[*id].call};
    if (block.target != kNoBlock)
      flow.arrivals.reach(block.target, Arrival{after.depth, calls ? *id : after.call});
    if (calls) after.depth = flow.afterCall(block, after.depth);
    if (block.mayFallThrough()) flow.arrivals.reach(*id + 1, after);
    co_yield kItemDone;
  }
}

}  // namespace polyasm::whitespace
