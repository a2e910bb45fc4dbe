// Lists the operands of the instruction or macro that is being typed.
#pragma once

#include <optional>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

std::optional<SignatureInfo> signatureHelpAt(const Document& document, Position cursor,
                                             const Modes& modes);

}  // namespace polyasm::whitespace
