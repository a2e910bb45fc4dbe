// Adds an entry to `[mnemonics]` in the text of a `.polyasm.toml`, and leaves the rest as it is.
#pragma once

#include <optional>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm {

/// The table may be missing, have a header, be inline or have dotted keys. An entry that the word
/// already has gets the new value. Nothing if a mistake in the text would keep the entry from
/// taking effect.
std::optional<TextEdit> mnemonicEdit(const SourceText& text, std::string_view word,
                                     std::string_view instruction);

}  // namespace polyasm
