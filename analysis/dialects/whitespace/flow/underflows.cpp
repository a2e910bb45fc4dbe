#include "analysis/dialects/whitespace/flow/underflows.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"
#include "analysis/flow/flow_results.h"

namespace polyasm::whitespace {
namespace {

/// The search for the instruction at which a call fails gives up after so many blocks.
constexpr size_t kLongestTrail = 200;

struct Underflow {
  /// The first of its statement, or the call.
  uint32_t instruction = 0;
  ItemCount needs = 0;
  DepthRange depth;
  bool isCall = false;
};

/// The block's statement that underflows if it starts with that depth. A shorthand is judged as a
/// whole, so that `add 1` needs one item.
std::optional<Underflow> underflowIn(const ProgramFlow& flow, BlockId id, DepthRange depth) {
  if (depth.isEmpty() || depth.most >= flow.changes[id].needs) return std::nullopt;
  const std::vector<uint32_t>& statements = flow.program.statementIndexes;
  const uint32_t end = flow.graph[id].end;
  for (uint32_t at = flow.graph[id].first; at < end;) {
    const uint32_t first = at;
    StackChange change;
    for (; at < end && statements[at] == statements[first]; ++at)
      change = change.then(flow.changeAt(at));
    if (depth.most < change.needs) return Underflow{first, change.needs, depth};
    depth = change.appliedTo(depth);
  }
  return std::nullopt;
}

/// The block's underflow on every path, if it can be shown in the document.
std::optional<Underflow> certainUnderflowIn(const ProgramFlow& flow, BlockId id) {
  std::optional<Underflow> underflow = underflowIn(flow, id, flow.arrivals[id].depth);
  const Block& block = flow.graph[id];
  if (!underflow && block.exit == Control::Call) {
    const DepthRange depth = flow.depthAtEndOf(id);
    const ItemCount needs = flow.summaryOfTarget(block).needs;
    if (!depth.isEmpty() && depth.most < needs) underflow = {block.end - 1, needs, depth, true};
  }
  return underflow && flow.statementOf(underflow->instruction) ? underflow : std::nullopt;
}

/// Where one path through a failing call ends.
struct Trail {
  /// It leads to an underflow that is reported by itself.
  bool isReported = false;
  std::optional<Underflow> underflow;
};

Trail followCall(const ProgramFlow& flow, BlockId call, DepthRange depth) {
  BlockId id = flow.graph[call].target;
  for (size_t blocks = 0; blocks < kLongestTrail && id != kNoBlock; ++blocks) {
    if (id != call && certainUnderflowIn(flow, id)) return {true};
    if (const auto underflow = underflowIn(flow, id, depth)) return {false, underflow};
    depth = flow.changes[id].appliedTo(depth);
    const Block& block = flow.graph[id];
    if (block.exit == Control::Call && depth.most >= flow.summaryOfTarget(block).needs) {
      depth = flow.afterCall(block, depth);
      ++id;
    } else if (block.exit == Control::Branch) {
      id = std::max(block.target, id + 1);  // Both ways fail, and this one leaves a loop.
    } else {
      id = block.exit == Control::Next ? id + 1 : block.target;
    }
  }
  return {};
}

std::string describeShortage(const Underflow& underflow) {
  const auto [least, most] = underflow.depth;
  const std::string there =
      most == 0 ? "is empty" : fmt::format("has {} {}", least == most ? "only" : "at most", most);
  return fmt::format("needs {}, but the stack {}", countOf(underflow.needs, "item"), there);
}

std::string quoteStatement(const ProgramFlow& flow, uint32_t instruction) {
  const SourcePlace& place = flow.program.placeOf(instruction);
  return quote(place.document->text().slice(place.range));
}

void report(const ProgramFlow& flow, BlockId id, const Underflow& underflow,
            std::vector<Diagnostic>& found) {
  const Range range = *flow.statementOf(underflow.instruction);
  if (!found.empty() && found.back().range == range) return;
  const Trail trail = underflow.isCall ? followCall(flow, id, underflow.depth) : Trail();
  if (trail.isReported) return;

  Diagnostic warning{range, Severity::Warning, Code::StackUnderflow,
                     quoteStatement(flow, underflow.instruction)};
  if (const ExpansionId macro = flow.program.placeOf(underflow.instruction).expansion;
      macro != ExpansionId::None) {
    warning.message += " in macro " + quote(flow.program[macro].macro);
    warning.related.push_back(flow.relatedPlace(underflow.instruction, "in the macro's body"));
  }
  warning.message += " " + describeShortage(underflow);
  if (const auto& inner = trail.underflow) {
    warning.related.push_back(flow.relatedPlace(
        inner->instruction, fmt::format("{} then {}", quoteStatement(flow, inner->instruction),
                                        describeShortage(*inner))));
  }
  if (const BlockId call = flow.arrivals[id].call; call != kNoBlock)
    warning.related.push_back(flow.relatedPlace(flow.graph[call].end - 1, "called from here"));
  found.push_back(std::move(warning));
}

}  // namespace

Steps reportUnderflows(const ProgramFlow& flow, std::vector<Diagnostic>& found) {
  size_t examined = 0;
  for (BlockId id = 0; id < flow.graph.size() && examined < kMaxFlowFindings; ++id) {
    if (const auto underflow = certainUnderflowIn(flow, id)) {
      report(flow, id, *underflow, found);
      ++examined;
    }
    co_yield kItemDone;
  }
}

}  // namespace polyasm::whitespace
