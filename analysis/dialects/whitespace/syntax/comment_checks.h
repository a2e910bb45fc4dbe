// Checks comments against the flavour.
#pragma once

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Reports the unit's comments that the flavour does not allow. Call it after parsing the unit.
void checkComments(Cursor& cursor);

}  // namespace polyasm::whitespace
