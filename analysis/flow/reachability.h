// Which blocks can be executed, and from which ones a routine can return.
#pragma once

#include "analysis/flow/flow_graph.h"

namespace polyasm {

/// Sets `Block::returns` where some path leads to a return that matches no call on that path. A
/// target that is not defined may return.
Steps markReturning(FlowGraph& graph);

/// Sets `Block::isReached` where some path leads from an entry. A label that nothing uses counts as
/// an entry: it has a hint of its own, and may be a library's routine. If the graph has calls,
/// `markReturning` must come first.
Steps markReached(FlowGraph& graph);

/// Whether execution can go on from the block into the next. See `markReturning`.
bool fallsThrough(const FlowGraph& graph, const Block& block);

}  // namespace polyasm
