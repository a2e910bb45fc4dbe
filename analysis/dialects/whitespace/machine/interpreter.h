// What each instruction does. Traces only speed up the usual cases, and leave the rest to this.
#pragma once

#include "analysis/dialects/whitespace/machine/machine_state.h"

namespace polyasm::whitespace {

/// Executes the next instruction, or finishes if there is none. Throws a `Fault` or `StreamEnded`,
/// and then leaves the stacks, the heap and the place in the program as they were.
void interpretNext(MachineState& state);

/// Frees the big integers that are not in use, if it is time to. This must come before a new one is
/// made, while every value in use is still in its place. Throws as `interpretNext` does.
void collectIfDue(MachineState& state);

}  // namespace polyasm::whitespace
