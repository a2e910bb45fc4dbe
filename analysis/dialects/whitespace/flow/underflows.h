// Finds the places where the stack has too few items on every path.
#pragma once

#include "analysis/dialects/whitespace/flow/program_flow.h"

namespace polyasm::whitespace {

/// An instruction is reported if it underflows whoever calls its routine. Otherwise, and if it lies
/// in another file, a call is reported that has too few items for every path through the routine.
/// `findDepths` must come first.
Steps reportUnderflows(const ProgramFlow& flow, std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
