// Tells the main file of a program from a library or a fragment.
#pragma once

#include "analysis/document.h"

namespace polyasm::whitespace {

/// No file includes it, and it either has an end instruction or has code above its first label.
bool isMainFile(const Document& document);

}  // namespace polyasm::whitespace
