#include "analysis/dialects/whitespace/machine/machine.h"

#include <algorithm>
#include <new>
#include <utility>

#include "analysis/dialects/whitespace/machine/interpreter.h"
#include "analysis/dialects/whitespace/machine/machine_state.h"
#include "analysis/dialects/whitespace/machine/trace_cache.h"
#include "analysis/dialects/whitespace/machine/trace_runner.h"

namespace polyasm::whitespace {
namespace {

/// A few milliseconds' worth, so that output appears while a program goes on working.
constexpr uint64_t kStepsBetweenFlushes = uint64_t{1} << 23U;
/// Only an instruction that is left to the interpreter can be slow.
constexpr uint64_t kInterpretedInBriefRun = 16;
constexpr size_t kReserveBytes = size_t{1} << 20U;

}  // namespace

Machine::Machine(const Bytecode& bytecode, InputStream& input, OutputStream& output,
                 const MachineOptions& options)
    : state_(std::make_unique<MachineState>(bytecode, input, output, options)),
      traces_(std::make_unique<TraceCache>(state_->program)),
      reserve_(std::make_unique_for_overwrite<char[]>(kReserveBytes)) {}

Machine::~Machine() = default;

Stop Machine::run(uint64_t maxSteps) { return runAndFlush(maxSteps, false); }

Stop Machine::runBriefly(uint64_t maxSteps) { return runAndFlush(maxSteps, true); }

void Machine::setTraps(Traps traps) {
  if (traps == state_->traps) return;
  // A trace heeds the traps that were set when it was compiled.
  traces_ = std::make_unique<TraceCache>(state_->program);
  state_->traps = std::move(traps);
}

Stop Machine::runAndFlush(uint64_t maxSteps, bool briefly) {
  fault_.reset();
  try {
    const Stop stop = execute(maxSteps, briefly);
    state_->console.flush();
    return stop;
  } catch (const StreamEnded& ended) {
    // Either the output has failed, or it was flushed before the read that found no input.
    return ended.stop;
  }
}

Stop Machine::execute(uint64_t maxSteps, bool briefly) {
  MachineState& state = *state_;
  const uint64_t firstStep = state.steps;
  uint64_t interpreted = 0;
  uint64_t lastStep = state.steps + std::min(maxSteps, kUnlimitedSteps - state.steps);
  try {
    while (!state.finished && state.steps < lastStep) {
      const uint64_t flushAt = state.steps + std::min(lastStep - state.steps, kStepsBetweenFlushes);
      while (!state.finished && state.steps < flushAt) {
        if (!runTraces(state, *traces_, static_cast<uint32_t>(flushAt - state.steps))) continue;
        if (briefly && state.steps != firstStep &&
            (state.traps.has(state.next) || ++interpreted == kInterpretedInBriefRun)) {
          lastStep = state.steps;
          break;
        }
        interpretNext(state);
      }
      state.console.flush();
    }
    // Running off the end takes no step.
    if (!state.finished && state.next == state.program.instructions.size()) interpretNext(state);
    return state.finished ? Stop::Finished : Stop::Paused;
  } catch (Fault& fault) {
    fault_ = std::move(fault);
  } catch (const std::bad_alloc&) {
    reserve_.reset();
    fault_ = {FaultKind::OutOfMemory, "out of memory"};
  }
  return Stop::Faulted;
}

size_t Machine::nextInstruction() const { return state_->program.origins[state_->next]; }

std::vector<uint32_t> Machine::calls() const {
  std::vector<uint32_t> calls;
  calls.reserve(state_->returns.size());
  for (const CodeAddress after : state_->returns.items())
    calls.push_back(state_->program.origins[after - 1]);
  return calls;
}

uint64_t Machine::steps() const { return state_->steps; }

size_t Machine::stackDepth() const { return state_->stack.size(); }

std::string Machine::stackItem(size_t index) const {
  return state_->integers.decimal(state_->stack.fromTop(index));
}

}  // namespace polyasm::whitespace
