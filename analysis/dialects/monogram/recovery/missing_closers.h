// Words the error about a construct that lacks its closer, once its block is known.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/dialects/monogram/recovery/blocks.h"

namespace polyasm::monogram {

/// Points to the line below the block's body, if it has one.
void pointBelow(const SourceText& text, const Block& block, Diagnostic& unclosed);

/// If the foot is a misspelling of the form's closer, moves the error there. Otherwise points to
/// where the closer belongs, and has the fix put it on a line of its own.
void explainUnclosedForm(Blocks& blocks, const Block& block, const TokenView& opener,
                         Diagnostic& unclosed);

/// The error for a word that opens no form only because the file has no closer for it.
Diagnostic reportLostForm(Blocks& blocks, const Block& block, const TokenView& word);

}  // namespace polyasm::monogram
