// The parts of the dialect's `Advisor` that have a file each.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

const Advisor& advisor();

std::optional<Help> describeSpot(const Document& document, const Spot& spot);
void hintShifts(const Document& document, uint32_t line, std::vector<InlayHint>& hints);
std::vector<Notation> integerNotations();

void offerAt(const Document& document, Position start, Offers& offers);
std::optional<CallShape> statementAt(const Document& document, Position cursor);

void addNameFixes(const Document& document, Diagnostic& diagnostic);
std::optional<Fix> encloseInComment(const Document& document, Range range);

}  // namespace polyasm::dauug36
