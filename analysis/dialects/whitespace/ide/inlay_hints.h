// Shows the character beside a number that is about to be printed as one: `push 72` and `printc`.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

void addCharacterHints(const Document& document, uint32_t line, const Modes& modes,
                       std::vector<InlayHint>& hints);

}  // namespace polyasm::whitespace
