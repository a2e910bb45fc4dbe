// Finds each `ret` that is reached from the start of the program without a call.
#pragma once

#include "analysis/dialects/whitespace/flow/program_flow.h"

namespace polyasm::whitespace {

/// A routine that is fallen into is reported once. Unless the program `isWhole`, only such routines
/// are, because a fragment may be the body of one. `findDepths` must come first.
Steps reportStrayReturns(const ProgramFlow& flow, bool isWhole, std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
