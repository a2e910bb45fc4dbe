// Checks the numbers, characters and strings that the parser takes.
#pragma once

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Reports what is wrong with a literal that was just taken, in itself or in this flavour.
void checkLiteral(Cursor& cursor, const TokenView& literal);

}  // namespace polyasm::whitespace
