// Offers the mnemonics, labels, macros and constants that fit a place.
#pragma once

#include "analysis/dialects/whitespace/flavours/house_style.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

/// Adds what could stand in place of the word that starts at `start`.
void completeAt(const Document& document, Position start, const Modes& modes,
                const HouseStyle& style, CompletionCollector& items);

}  // namespace polyasm::whitespace
