// Tells a habit from a mistake. A form is a habit if the file repeats it, and never writes the same
// thing in the usual way.
#pragma once

#include "analysis/dialects/whitespace/flavours/evidence.h"
#include "analysis/names/include_context.h"

namespace polyasm::whitespace {

/// How often a form must be used to be a habit. In a file of a few pushes, twice is enough.
inline constexpr int kUsesOfHabit = 3;

/// If the generic flavour is `declared`, only what that flavour defines can be a habit.
Habits inferHabits(const Evidence& evidence, const IncludeContext& includeContext, bool declared);

}  // namespace polyasm::whitespace
