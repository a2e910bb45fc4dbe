// Completion in ASM: of names, and of the paths in imports.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::sexp {

void completeAt(const Document& document, Position start, CompletionCollector& items);

std::optional<TypedInclude> typedImportAt(const Document& document, Position cursor);

}  // namespace polyasm::sexp
