// Moves places along with an edit.
#pragma once

#include <string_view>

#include "lexer/text/position.h"

namespace polyasm {

class SourceText;

class TextShift {
 public:
  /// For an edit that is about to be made. What the replacement repeats at either end counts as
  /// unchanged, because some editors send the whole text for each keystroke.
  TextShift(const SourceText& text, Range range, std::string_view replacement);

  /// The result is empty if all of the range was replaced. Ranges keep their order.
  Range moved(Range range) const;

 private:
  Position movedPast(Position position) const;

  Range replaced_;
  /// Where the replacement ends.
  Position end_;
};

}  // namespace polyasm
