#include "analysis/dialects/whitespace/machine/trace_cache.h"

#include <algorithm>

#include "analysis/dialects/whitespace/machine/trace_compiler.h"

namespace polyasm::whitespace {
namespace {

constexpr uint32_t kVisitsBeforeCompiling = 16;
/// Past this, which is about 80 MB, all traces are dropped, and those still in use compiled again.
constexpr size_t kMaxCachedOps = 2'000'000;

}  // namespace

bool TraceCache::prepare(MachineState& state) {
  Entry& entry = entries_[state.next];
  if (state.stack.size() >= entry.itemsNeeded) return true;
  // A trace that needs too many items is replaced too. Its successor is shorter, so that ends.
  if (++entry.visits < kVisitsBeforeCompiling) return false;
  if (opCount_ > kMaxCachedOps) {
    std::ranges::fill(entries_, Entry());
    traces_.clear();
    opCount_ = 0;
  }
  const Trace& trace = traces_.emplace_back(compileTrace(state));
  opCount_ += trace.ops.size();
  entry = {trace.ops.data(), static_cast<uint32_t>(trace.itemsNeeded)};
  return true;
}

}  // namespace polyasm::whitespace
