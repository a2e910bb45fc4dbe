// Translates the control word of a shift into a number of bits, for hover and inlay hints.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// Such as "left by 3 bits". Nothing unless the token at the index `at` is a shift's control word.
std::optional<std::string> describeShift(const ClassifiedTokens& code, size_t at);

/// See `IdeSupport::hint`.
void hintShifts(const Document& document, uint32_t line, std::vector<InlayHint>& hints);

}  // namespace polyasm::dauug36
