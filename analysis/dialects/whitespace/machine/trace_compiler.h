// Turns a path through the program into a trace.
#pragma once

#include "analysis/dialects/whitespace/machine/machine_state.h"
#include "analysis/dialects/whitespace/machine/trace.h"

namespace polyasm::whitespace {

/// The trace that starts at the next instruction. It ends before it would need more items than are
/// on the stack now. It points into the heap, whose pages it may allocate.
Trace compileTrace(MachineState& state);

}  // namespace polyasm::whitespace
