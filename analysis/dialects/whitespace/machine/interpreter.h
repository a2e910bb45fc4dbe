// What each instruction does. Traces only speed up the usual cases, and leave the rest to this.
#pragma once

#include "analysis/dialects/whitespace/machine/machine_state.h"

namespace polyasm::whitespace {

/// Executes the next instruction, or finishes if there is none. Throws a `Fault` or `StreamEnded`,
/// and then leaves the stacks, the heap and the place in the program as they were.
void interpretNext(MachineState& state);

}  // namespace polyasm::whitespace
