#include "analysis/dialects/whitespace/machine/trace_cache.h"

#include <algorithm>

namespace polyasm::whitespace {
namespace {

constexpr uint32_t kVisitsBeforeCompiling = 16;
constexpr int kMaxBias = 100;
/// Past this, which is about 60 MB, all traces are dropped, and those still in use compiled again.
constexpr size_t kMaxCachedOps = 1'000'000;

}  // namespace

void TraceCache::observeBranch(const MachineState& state) {
  if (state.next == state.program.instructions.size() || state.stack.size() == 0) return;
  const Op op = state.program.instructions[state.next].op;
  if (op != Op::Jz && op != Op::Jn) return;
  const bool jumps = conditionOf(op).holdsFor(state.stack.fromTop(0).word());
  BranchBias& bias = biases_[state.next];
  bias = static_cast<BranchBias>(std::clamp(bias + (jumps ? 1 : -1), -kMaxBias, kMaxBias));
}

bool TraceCache::prepare(MachineState& state) {
  Entry& entry = entries_[state.next];
  if (state.stack.size() >= entry.itemsNeeded) return true;
  observeBranch(state);
  // A trace that needs too many items is replaced too, each time by a shorter one.
  if (++entry.visits < kVisitsBeforeCompiling) return false;
  if (opCount_ > kMaxCachedOps) {
    std::ranges::fill(entries_, Entry());
    traces_.clear();
    opCount_ = 0;
  }
  const Trace& trace = traces_.emplace_back(compileTrace(state, biases_));
  opCount_ += trace.ops.size();
  entry = {trace.ops.data(), static_cast<uint32_t>(trace.itemsNeeded)};
  return true;
}

}  // namespace polyasm::whitespace
