// Turns a path through the program into a trace.
#pragma once

#include <cstdint>
#include <span>

#include "analysis/dialects/whitespace/machine/machine_state.h"
#include "analysis/dialects/whitespace/machine/trace.h"

namespace polyasm::whitespace {

/// Positive for a branch that has jumped more often than not.
using BranchBias = int8_t;

/// The trace that starts at the next instruction. It exits at each trap, and ends before it would
/// need more items than are on the stack now. It points into the heap, whose pages it may allocate.
/// `biases` go by `CodeAddress`.
Trace compileTrace(MachineState& state, std::span<const BranchBias> biases);

}  // namespace polyasm::whitespace
