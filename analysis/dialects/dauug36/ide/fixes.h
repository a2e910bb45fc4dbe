// The quick fixes that declare or keep a Dauug|36 register.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// See `IdeSupport::addFixes`.
void addNameFixes(const Document& document, Diagnostic& diagnostic);

}  // namespace polyasm::dauug36
