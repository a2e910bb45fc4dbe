// Reads the forms of assemblers that are not known, in a file that makes a habit of them. Each use
// is reported as information, and `recovery/repeated_forms.h` keeps only the first.
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// The habit that the operand of this push would be a case of. It goes by the tokens alone.
std::optional<Habit> habitShownAfter(const Cursor& cursor, const TokenView& push);

/// Adds the children of a push whose mnemonic has been taken, if its operand is a case of one of
/// the file's habits. Returns whether it is.
bool takeHabitualOperand(Cursor& cursor, const TokenView& push);

/// Takes the next token if it is a `GroupWord`, and adds its node. Returns whether it is.
bool takeGroupWord(Cursor& cursor);

/// Whether a mnemonic is written like `IO.NOUT`.
bool hasGroupPrefix(const Cursor& cursor, const TokenView& word);

void reportHabit(Cursor& cursor, const TokenView& token, Habit habit);

}  // namespace polyasm::whitespace
