// Keeps track of the comment lines at the top of an open text, so that its dialect can be chosen
// again after a keystroke without reading them, however many they are.
#pragma once

#include <cstddef>
#include <cstdint>

#include "analysis/detection/dialect_choice.h"
#include "lexer/text/source_text.h"

namespace polyasm {

class HeaderTracker {
 public:
  /// Finds the end of the header in a new text.
  void measure(const SourceText& text);
  /// To be called after `range` was replaced in a text that had `linesBefore` lines.
  void followEdit(const SourceText& text, Range range, uint32_t linesBefore);

  /// The start of the text, without the lines of the header that detection would skip.
  TextStart startOf(const SourceText& text, size_t bytes) const;
  /// How many lines `startOf` leaves out.
  uint32_t omittedLines() const;

 private:
  /// How many lines from the top satisfy `isHeaderLine`.
  uint32_t lines_ = 0;
};

}  // namespace polyasm
