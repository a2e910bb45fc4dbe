// Completes names, the closer of the open form, and the name in an end tag.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

/// Adds what could stand in place of the word that starts at `start`.
void completeWord(const Document& document, Position start, CompletionCollector& items);

}  // namespace polyasm::monogram
