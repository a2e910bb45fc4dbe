// Shows how the Dauug|36 operation before the cursor is written.
#pragma once

#include <optional>

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// See `IdeSupport::signatureAt`.
std::optional<SignatureInfo> signatureOfStatement(const Document& document, Position cursor);

}  // namespace polyasm::dauug36
