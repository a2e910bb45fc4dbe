// Source text with positions drawn into it: `‸` is a cursor, and `⟦label¦text⟧` or `⟦text⟧` a
// range. The marks are not ASCII because the dialects have a use for every ASCII symbol.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexer/text/position.h"

namespace polyasm::test {

struct MarkedRange {
  Range range;
  std::string label;
};

struct MarkedSource {
  explicit MarkedSource(std::string_view marked);

  std::string text;
  std::vector<Position> cursors;
  /// In the order that they open.
  std::vector<MarkedRange> ranges;
};

/// "1:5-1:7", counted from 0.
std::string show(Range range);

}  // namespace polyasm::test
