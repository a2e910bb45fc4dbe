// Reads the definitions and calls of macros, in the styles of Whitelips (`macro m: ... $$`) and of
// Lime (`macro m [ ... ]`).
#pragma once

#include <optional>
#include <string_view>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// What `$number`, `$string` or `$label` takes; nothing for any other word.
std::optional<ParameterType> parameterNamed(std::string_view word);

/// Whether the token comes first in `macro m [ ... ]`. What it must be then depends on where that
/// macro is used.
bool opensBracketedBody(const Cursor& cursor, const TokenView& token);
/// Reports that a macro or variable holds something that cannot stand here. `complaint` ends the
/// message.
void reportContent(Cursor& cursor, const TokenView& name, MacroContent content, Code code,
                   std::string_view complaint);

/// Adds the children of a definition whose keyword has been taken. The unit grows by the lines of
/// the body.
void parseMacroDefinition(Cursor& cursor, const TokenView& keyword);

/// Null if the word is no mnemonic, or is another assembler's and also the name of a macro.
const Mnemonic* mnemonicUnlessMacro(Cursor& cursor, const TokenView& word);

/// Whether a macro of the same name applies here in place of the mnemonic that was just taken.
bool macroShadows(Cursor& cursor, const TokenView& name, const Mnemonic& mnemonic);

/// Adds the children of a call whose name has been taken.
void parseMacroArguments(Cursor& cursor, const TokenView& name);

}  // namespace polyasm::whitespace
