// Decides how far the formatter indents each line.
#pragma once

#include <cstdint>

#include "analysis/ide/ide_support.h"

namespace polyasm::monogram {

/// A line is one `step` further in than the line on which the innermost bracket, form, element or
/// chain of operators around it starts. Closers and labels are level with that line.
Indents indentLines(const Document& document, uint32_t step);

}  // namespace polyasm::monogram
