// The parts of the dialect's `IdeSupport` that have a file each.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

const IdeSupport& ide();

std::optional<HoverInfo> describeCode(const Document& document, const ClassifiedToken& token);
void hintShifts(const Document& document, uint32_t line, std::vector<InlayHint>& hints);
std::vector<Notation> integerNotations();

void completeAt(const Document& document, Position start, CompletionCollector& items);
std::optional<SignatureInfo> statementAt(const Document& document, Position cursor);

void addNameFixes(const Document& document, Diagnostic& diagnostic);
std::optional<Fix> encloseInComment(const Document& document, Range range);

}  // namespace polyasm::dauug36
