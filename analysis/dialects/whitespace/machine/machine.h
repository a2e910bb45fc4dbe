// Runs a Whitespace program. docs/running.md says what each instruction does in the odd cases.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/machine/bytecode.h"
#include "analysis/dialects/whitespace/machine/fault.h"
#include "analysis/dialects/whitespace/machine/options.h"
#include "analysis/dialects/whitespace/machine/streams.h"

namespace polyasm::whitespace {

struct MachineState;
class TraceCache;
class Traps;

inline constexpr uint64_t kUnlimitedSteps = std::numeric_limits<uint64_t>::max();

/// Between runs the state is exactly that of executing one instruction at a time. Instructions are
/// named by their index in the `Bytecode`.
class Machine {
 public:
  /// The streams must outlive the machine; the bytecode need not.
  Machine(const Bytecode& bytecode, InputStream& input, OutputStream& output,
          const MachineOptions& options = {});
  ~Machine();

  /// Goes on for at most so many more steps, and flushes the output. Every instruction but a label
  /// is one step, so `run(1)` is a single step. What a stream throws is passed on.
  Stop run(uint64_t maxSteps = kUnlimitedSteps);

  /// As `run`, but also pauses before a trap, and after a few instructions that may be slow. It
  /// does not pause before its first step.
  Stop runBriefly(uint64_t maxSteps);
  /// A trap costs nothing until it is reached.
  void setTraps(Traps traps);
  /// A debugger may read and change this between runs.
  MachineState& state() const { return *state_; }

  /// Nothing unless the last run ended in one.
  const std::optional<Fault>& fault() const { return fault_; }
  /// After a fault or at the end of input, this is the instruction that could not be executed.
  size_t nextInstruction() const;
  /// The calls in progress, outermost first.
  std::vector<uint32_t> calls() const;
  uint64_t steps() const;

  size_t stackDepth() const;
  /// In decimal. The top is item 0.
  std::string stackItem(size_t index) const;

 private:
  Stop runAndFlush(uint64_t maxSteps, bool briefly);
  Stop execute(uint64_t maxSteps, bool briefly);

  std::unique_ptr<MachineState> state_;
  std::unique_ptr<TraceCache> traces_;
  std::optional<Fault> fault_;
  /// Given up when memory runs out, so that the fault can still be reported.
  std::unique_ptr<char[]> reserve_;
};

}  // namespace polyasm::whitespace
