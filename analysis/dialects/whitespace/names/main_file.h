// Tells the main file of a program from a library or a fragment.
#pragma once

#include <vector>

#include "analysis/document.h"

namespace polyasm::whitespace {

/// Whether a label of this name marks where the program begins.
bool namesStart(std::string_view label);

/// No file includes it, and it has an end instruction, has code above its first label, or has a
/// first label that `namesStart`.
bool isMainFile(const Document& document);

/// The first label of a file without an end instruction is a library's entry. Removes the hint that
/// it is unused.
void excuseLibraryEntry(const Document& document, std::vector<Diagnostic>& found);

}  // namespace polyasm::whitespace
