// Macros in the styles of Whitelips (`macro m: ... $$`) and Lime (`macro m [ ... ]`).
#pragma once

#include "analysis/dialects/whitespace/cursor.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

/// Follows the keyword. Takes the lines of the body into the unit.
void parseMacroDefinition(Cursor& cursor, const TokenView& keyword);

/// Mentions the word as a macro, and takes its arguments. Returns false if it is `mnemonic`, which
/// may be null, and no macro takes its place.
bool parseMacroCall(Cursor& cursor, const TokenView& name, const Mnemonic* mnemonic);

}  // namespace polyasm::whitespace
