#pragma once

#include "analysis/dialects/whitespace/cursor.h"

namespace polyasm::whitespace {

/// Parses up to the cursor's limit or the end of the unit, which grows by the lines that hold the
/// rest of a statement.
void parseStatements(Cursor& cursor);

}  // namespace polyasm::whitespace
