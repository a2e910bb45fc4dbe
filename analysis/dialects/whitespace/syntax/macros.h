// Reads the definitions and calls of macros, in the styles of Whitelips (`macro m: ... $$`) and
// Lime
// (`macro m [ ... ]`).
#pragma once

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Adds the children of a definition whose keyword has been taken. The unit grows by the lines of
/// the body.
void parseMacroDefinition(Cursor& cursor, const TokenView& keyword);

/// Whether a macro of the same name applies here in place of the mnemonic that was just taken.
bool macroShadows(Cursor& cursor, const TokenView& name, const Mnemonic& mnemonic);

/// Adds the children of a call whose name has been taken.
void parseMacroArguments(Cursor& cursor, const TokenView& name);

}  // namespace polyasm::whitespace
