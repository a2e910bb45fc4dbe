// Tells the main file of a program from a library or a fragment.
#pragma once

#include <vector>

#include "analysis/document.h"

namespace polyasm::whitespace {

/// No file includes it, and it either has an end instruction or has code above its first label.
bool isMainFile(const Document& document);

/// The first label of a file without an end instruction is a library's entry. Removes the hint that
/// it is unused.
void excuseLibraryEntry(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
