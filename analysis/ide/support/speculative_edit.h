// Tries edits on copies of a program's files, to see what they would change.
#pragma once

#include <map>
#include <memory>
#include <vector>
#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;
class SourceText;

using ProgramEdits = std::map<const Document*, std::vector<TextEdit>>;

/// One edit that does what these do. They must not overlap, and all refer to the present text.
TextEdit joinEdits(const SourceText& text, std::vector<TextEdit> edits);
/// Does not analyse.
void applyEdits(Document& document, std::vector<TextEdit> edits);

/// Edited and analysed copies of the edited documents and of all that are linked with them, by
/// their originals.
std::map<const Document*, std::unique_ptr<Document>> analyseWithEdits(const ProgramEdits& edits);

}  // namespace polyasm
