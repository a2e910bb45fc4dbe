// Tries a fix that removes code on a copy of the program. What is removed may be the evidence for
// how the rest is read, or define a name that is used where no path shows it.
#pragma once

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;

/// Whether all other tokens keep their meanings, and no error or warning appears. The fix's edits
/// must be in order. This takes as long as reading the program anew.
bool isSafeRemoval(const Document& document, const Fix& fix);

}  // namespace polyasm
