// For the dialects in which a carriage return alone does not end a comment.
#pragma once

#include <vector>
#include "analysis/incremental/unit.h"

namespace polyasm {

/// Reports the lines of a unit that such a comment swallows.
void reportSwallowedLines(Unit& unit);

/// Keeps the first of those reports. Any error may follow from it, so it stands for them all.
void checkLoneReturns(std::vector<Diagnostic>& found);

}  // namespace polyasm
