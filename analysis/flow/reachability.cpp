#include "analysis/flow/reachability.h"

#include "analysis/flow/dataflow.h"

namespace polyasm {
namespace {

struct Mark {
  bool isSet = false;

  bool join(const Mark& other, bool /*widen*/) {
    return other.isSet && !std::exchange(isSet, true);
  }
};

constexpr Mark kMarked{true};

bool targetReturns(const FlowGraph& graph, const Block& block) {
  return block.hasTarget() && (block.target == kNoBlock || graph[block.target].returns);
}

bool leadsToReturn(const FlowGraph& graph, BlockId id) {
  const Block& block = graph[id];
  if (fallsThrough(graph, block) && graph[id + 1].returns) return true;
  return block.exit == Control::Return ||
         (block.exit != Control::Call && targetReturns(graph, block));
}

}  // namespace

bool fallsThrough(const FlowGraph& graph, const Block& block) {
  return block.exit == Control::Call ? targetReturns(graph, block) : block.mayFallThrough();
}

Steps markReturning(FlowGraph& graph) {
  Dataflow<Mark> marks(FlowDirection::Backward);
  co_yield marks.prepare(graph);
  const auto update = [&](BlockId id) { marks.reach(id, Mark{leadsToReturn(graph, id)}); };
  for (BlockId id = 0; id < graph.size(); ++id) {
    update(id);
    co_yield kItemDone;
  }
  while (const auto id = marks.next()) {
    graph[*id].returns = true;
    graph.forEachPredecessor(*id, update);
    co_yield kItemDone;
  }
}

Steps markReached(FlowGraph& graph) {
  Dataflow<Mark> marks(FlowDirection::Forward);
  co_yield marks.prepare(graph);
  for (BlockId start = 0; start < graph.size(); ++start) {
    const bool isUnusedLabel = graph[start].startsWithLabel && graph[start].firstSource == kNoBlock;
    if (graph[start].isEntry || isUnusedLabel) marks.reach(start, kMarked);
    while (const auto id = marks.next()) {
      Block& block = graph[*id];
      block.isReached = true;
      if (block.target != kNoBlock) marks.reach(block.target, kMarked);
      if (fallsThrough(graph, block)) marks.reach(*id + 1, kMarked);
      co_yield kItemDone;
    }
    co_yield kItemDone;
  }
}

}  // namespace polyasm
