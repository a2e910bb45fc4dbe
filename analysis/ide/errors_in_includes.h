// Reports on an include's line that the included file has an error.
#pragma once

#include <functional>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"

namespace polyasm {

class Document;

/// Gives the first error of a file's own text, under that file's settings; null if it has none. It
/// is asked about every included file, so it should remember its answers.
using FirstErrorOf = std::function<const Diagnostic*(const Document&)>;

/// A faulty file that several includes lead to is reported at the first of them.
void addErrorsInIncludes(const Document& document, const FirstErrorOf& firstErrorOf,
                         std::vector<Diagnostic>& found);

}  // namespace polyasm
