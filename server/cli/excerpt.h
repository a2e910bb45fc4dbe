// The line of source that `check` shows under a diagnostic.
#pragma once

#include <cstddef>
#include <string>

#include "lexer/text/position.h"
#include "lexer/text/source_text.h"

namespace polyasm {

/// One line of source, fit for a terminal, and the cells under which to draw a mark.
struct Excerpt {
  std::string text;
  size_t markStart = 0;
  /// At least 1.
  size_t markWidth = 1;
};

/// The first line of `range`, with tabs expanded. A long line is cropped around the range's start.
Excerpt excerptOf(const SourceText& text, Range range);

}  // namespace polyasm
