// Decides where a trace is worth compiling, and keeps the traces.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <limits>
#include <vector>

#include "analysis/dialects/whitespace/machine/machine_state.h"
#include "analysis/dialects/whitespace/machine/trace_compiler.h"

namespace polyasm::whitespace {

class TraceCache {
 public:
  struct Entry {
    const TraceOp* first = nullptr;
    /// More than any stack holds if there is no trace, so one test asks for both.
    uint32_t itemsNeeded = std::numeric_limits<uint32_t>::max();
    uint32_t visits = 0;
  };

  explicit TraceCache(const LinkedProgram& program)
      : entries_(program.instructions.size() + 1), biases_(entries_.size()) {}

  /// Returns whether a trace can start at the next instruction with the items that are on the
  /// stack. Compiles one if it has been asked often enough.
  bool prepare(MachineState& state);

  /// By `CodeAddress`.
  const Entry* entries() const { return entries_.data(); }

 private:
  void observeBranch(const MachineState& state);

  std::vector<Entry> entries_;
  std::vector<BranchBias> biases_;
  std::deque<Trace> traces_;
  size_t opCount_ = 0;
};

}  // namespace polyasm::whitespace
