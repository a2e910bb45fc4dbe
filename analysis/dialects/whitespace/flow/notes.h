// Ties the stack effects and depths of a program to the statements of its document.
#pragma once

#include "analysis/dialects/whitespace/flow/program_flow.h"

namespace polyasm::whitespace {

/// A routine is a label that is called, or one that returns and that no code above leads to.
/// `summarise` must come first.
Steps noteEffects(const ProgramFlow& flow, bool isMain, StackNotes& notes);

/// `findDepths` must come first.
Steps noteDepths(const ProgramFlow& flow, StackNotes& notes);

}  // namespace polyasm::whitespace
