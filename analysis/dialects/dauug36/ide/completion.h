// Finds the operations and names that could stand at a place in a Dauug|36 statement.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

/// See `IdeSupport::complete`.
void completeAt(const Document& document, Position start, CompletionCollector& items);

}  // namespace polyasm::dauug36
