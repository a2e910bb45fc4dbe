#include "analysis/dialects/whitespace/flow/stray_returns.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>

#include "analysis/diagnostics/wording.h"
#include "analysis/flow/flow_results.h"
#include "analysis/flow/reachability.h"

namespace polyasm::whitespace {
namespace {

/// The first path that was found from the start to a block, with no call in progress.
struct TopLevelPath {
  bool exists = false;
  /// The first block on it that is also called.
  BlockId routine = kNoBlock;
  /// The last instruction on it that lies in the document.
  std::optional<uint32_t> lastShown;

  bool join(const TopLevelPath& other, bool /*widen*/) {
    if (exists) return false;
    *this = other;
    return true;
  }
};

/// Removes the last statement from the first instructions of the program, and returns it.
std::span<const Instruction> takeLastStatement(const LoweredProgram& program,
                                               std::span<const Instruction>& code) {
  const std::vector<uint32_t>& statements = program.statementIndexes;
  size_t first = code.size();
  while (first > 0 && statements[first - 1] == statements[code.size() - 1]) --first;
  return std::exchange(code, code.first(first)).subspan(first);
}

bool branches(std::span<const Instruction> statement) {
  return std::ranges::any_of(
      statement, [](const Instruction& each) { return each.op == Op::Jz || each.op == Op::Jn; });
}

/// Whether the statement above the block is a conditional jump that may be meant to be always
/// taken: one on a constant, or the last of several that cover all values.
bool followsLikelyJump(const ProgramFlow& flow, BlockId id) {
  auto code = std::span(flow.program.bytecode.instructions).first(flow.graph[id].first);
  if (!branches(takeLastStatement(flow.program, code))) return false;
  if (!code.empty() && code.back().op == Op::Dup) code = code.first(code.size() - 1);
  return !code.empty() &&
         (code.back().op == Op::Push || branches(takeLastStatement(flow.program, code)));
}

Diagnostic strayReturn(const ProgramFlow& flow, const TopLevelPath& path, uint32_t instruction) {
  const bool isShown = path.lastShown == instruction;
  Diagnostic warning{*flow.statementOf(*path.lastShown), Severity::Warning, Code::ReturnWithoutCall,
                     isShown ? "this return is reached without a call"
                             : "after this, a return in another file is reached without a call"};
  if (!isShown) warning.related.push_back(flow.relatedPlace(instruction, "the return"));
  if (path.routine == kNoBlock) {
    warning.message += "; to stop the program, end it instead";
    return warning;
  }
  const uint32_t label = flow.graph[path.routine].first;
  warning.message += fmt::format("; the main code runs on into {}, so end it or jump before that",
                                 quote(flow.labelAt(label)));
  warning.related.push_back(flow.relatedPlace(label, "entered here without a call"));
  return warning;
}

}  // namespace

Steps reportStrayReturns(const ProgramFlow& flow, bool isWhole, std::vector<Diagnostic>& found) {
  const FlowGraph& graph = flow.graph;
  if (!graph[0].returns) co_return;
  Dataflow<TopLevelPath> paths(FlowDirection::Forward);
  co_yield paths.prepare(graph);
  paths.reach(0, TopLevelPath{true});
  std::set<BlockId> reported;
  while (const auto id = paths.next()) {
    co_yield kItemDone;
    const Block& block = graph[*id];
    if (!block.returns || flow.depthAtEndOf(*id).isEmpty()) continue;
    TopLevelPath path = paths[*id];
    if (block.isCalled && path.routine == kNoBlock) path.routine = *id;
    if (flow.statementOf(block.end - 1)) path.lastShown = block.end - 1;
    if (block.target != kNoBlock && block.exit != Control::Call) paths.reach(block.target, path);
    if (fallsThrough(graph, block) &&
        !(graph[*id + 1].isCalled && followsLikelyJump(flow, *id + 1)))
      paths.reach(*id + 1, path);
    if (block.exit != Control::Return || !path.lastShown) continue;
    if (path.routine == kNoBlock ? isWhole : reported.insert(path.routine).second)
      found.push_back(strayReturn(flow, path, block.end - 1));
    if (found.size() >= kMaxFlowFindings) co_return;
  }
}

}  // namespace polyasm::whitespace
