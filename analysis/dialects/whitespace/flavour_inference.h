// Decisions that weigh a file's evidence, so that no single line overturns many.
#pragma once

#include "analysis/dialects/whitespace/evidence.h"

namespace polyasm::whitespace {

/// Of the flavours whose signature the file has, the one that it contradicts least. If it
/// contradicts them all by more than a slip or two, its assembler is not one of them: generic.
const Flavour& inferFlavour(const Evidence& evidence);

/// Whether the file contradicts the flavour by no more than that.
bool couldBe(const Evidence& evidence, const Flavour& flavour);

/// For the generic flavour.
bool semicolonDelimits(const Evidence& evidence);

}  // namespace polyasm::whitespace
