// Applies edits to copies of a program's files, to see what they would change.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;
class SourceText;

using ProgramEdits = std::map<const Document*, std::vector<TextEdit>>;
/// Each copy is found under its original.
using DocumentCopies = std::map<const Document*, std::unique_ptr<Document>>;

/// One edit that does what these do. They must not overlap, and all refer to the present text.
TextEdit joinEdits(const SourceText& text, std::vector<TextEdit> edits);
/// Changes the text, and leaves analysing it to the caller.
void applyEdits(Document& document, std::vector<TextEdit> edits);

/// Copies the edited documents and all that are linked with them, makes the edits, and analyses the
/// copies as one program. Throws `std::runtime_error` with the reason if that fails.
DocumentCopies analyseWithEdits(const ProgramEdits& edits);

}  // namespace polyasm
