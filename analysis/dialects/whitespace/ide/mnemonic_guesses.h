// Guesses which instruction an unknown mnemonic stands for: from its operand, from its likeness to
// the known spellings, and from the instructions that the file has no other word for.
#pragma once

#include <vector>

#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

/// `IdeSupport::guessMnemonic` has the contract.
std::vector<MnemonicGuess> likelyInstructions(const Document& document,
                                              const Diagnostic& diagnostic);

}  // namespace polyasm::whitespace
