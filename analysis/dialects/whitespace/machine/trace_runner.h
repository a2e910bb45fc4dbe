// Executes traces. Nearly all the time of a long run is spent here.
#pragma once

#include <cstdint>

#include "analysis/dialects/whitespace/machine/machine_state.h"
#include "analysis/dialects/whitespace/machine/trace_cache.h"

namespace polyasm::whitespace {

/// Goes from trace to trace for as long as it can, and for at most `maxSteps`. Returns whether the
/// interpreter has to execute the next instruction, for which a step is then left.
bool runTraces(MachineState& state, TraceCache& cache, uint32_t maxSteps);

}  // namespace polyasm::whitespace
