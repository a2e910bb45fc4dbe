#pragma once

#include "analysis/dialects/whitespace/cursor.h"

namespace polyasm::whitespace {

/// Reports what is wrong with a number, character or string that was just taken.
void checkLiteral(Cursor& cursor, const TokenView& literal);

/// Reports the unit's comments of a form that the flavour lacks.
void checkComments(Cursor& cursor);

/// What a literal stands for, for the token list and the tree.
Attributes describeLiteral(Kind kind, std::string_view text, const Flavour& flavour);

}  // namespace polyasm::whitespace
