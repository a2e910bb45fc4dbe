#pragma once

#include "analysis/dialects/whitespace/cursor.h"

namespace polyasm::whitespace {

/// How a label is defined: `l:`, `label l`, or `@l` and its like.
enum class LabelForm : uint8_t { Colon, Mnemonic, Sigil };

void defineLabel(Cursor& cursor, const TokenView& name, LabelForm form);
void useLabel(Cursor& cursor, const TokenView& name, bool call);
/// For a word that may or may not be a label: it navigates and counts as a use, and no more.
void mayUseLabel(Cursor& cursor, const TokenView& word);

/// For a word of an unknown statement: if it is a label, its uses are not called undefined.
void mayDefineLabel(Cursor& cursor, const TokenView& word);

/// The token without its quotes, and without `@` or `%` where those are sigils.
std::string_view labelText(std::string_view token, const Flavour& flavour);

}  // namespace polyasm::whitespace
