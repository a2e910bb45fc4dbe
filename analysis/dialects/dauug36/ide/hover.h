// Explains the instructions, operators, conditions and numbers of Dauug|36.
#pragma once

#include <optional>

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// See `IdeSupport::describe`.
std::optional<HoverInfo> describeCode(const Document& document, const ClassifiedToken& token);

}  // namespace polyasm::dauug36
