// Shows what flow analysis knows about the stack, as inlay hints and in hovers.
#pragma once

#include <vector>

#include "analysis/flow/stack_notes.h"
#include "analysis/ide/hover.h"

namespace polyasm {

// These two add to the hints on the lines of `range`, and keep them in order.

/// `2 → 1` after the label of each routine whose effect is exact.
void addEffectHints(const StackNotes& notes, Range range, std::vector<InlayHint>& hints);
/// `[2]` or `[1–3]` after the last statement of each line, if its depth has a bound.
void addDepthHints(const StackNotes& notes, Range range, std::vector<InlayHint>& hints);

/// Adds the effect to the hover of a routine's label or of a call, and the depth to that of an
/// instruction.
void addStackNotes(const StackNotes& notes, Hover& hover);

}  // namespace polyasm
