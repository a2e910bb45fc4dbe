// Tells Monogram from Modula-3, Mangle, Magma and the other languages that end in `.mg`.
#pragma once

#include <string_view>

#include "analysis/dialect.h"

namespace polyasm::monogram {

/// Nearly any text is valid Monogram, so there is never evidence for it. The evidence against it is
/// habits of other languages that a Monogram program does not show even while it is being typed.
ContentEvidence detect(std::string_view extension, CodeSample& sample);

}  // namespace polyasm::monogram
