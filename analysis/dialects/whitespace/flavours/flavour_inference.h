// Infers a file's flavour, and what its semicolons mean. Each decision weighs all of the evidence,
// so that one half-typed line does not change how the rest of the file is read.
#pragma once

#include <vector>

#include "analysis/dialects/whitespace/flavours/evidence.h"

namespace polyasm::whitespace {

/// Among the flavours whose fingerprint the file has, the one that it contradicts least. A file
/// that contradicts each of them more than once or twice is for some other assembler, and is
/// generic.
const Flavour& inferFlavour(const Evidence& evidence);

/// Whether the file contradicts the flavour so little that those places may be mistakes.
bool couldBe(const Evidence& evidence, const Flavour& flavour);

/// The named flavours that the file does not contradict at all.
std::vector<const Flavour*> flavoursThatFit(const Evidence& evidence);

/// Whether `;` separates instructions, if the file is generic.
bool semicolonDelimits(const Evidence& evidence);

}  // namespace polyasm::whitespace
