// Describes mnemonics, numbers and characters. Shared code describes the names that have a
// definition.
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

std::optional<HoverInfo> describeWordOrLiteral(const Document& document,
                                               const ClassifiedToken& token, const Modes& modes);

}  // namespace polyasm::whitespace
