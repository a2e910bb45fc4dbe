// Words the diagnostics that check.h decides on.
#pragma once

#include <optional>
#include <string_view>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/document.h"

namespace polyasm::whitespace {

/// The flavour's mnemonic that a word is most likely a misspelling of.
std::optional<std::string_view> nearestMnemonic(std::string_view word, const Modes& modes);

/// `Frontend::explain` has the contract.
void explainName(const Occurrence& occurrence, const Document& document, const Modes& modes,
                 Diagnostic& diagnostic);

}  // namespace polyasm::whitespace
