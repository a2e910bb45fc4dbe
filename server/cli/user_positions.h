// Converts positions to the form that the subcommands print.
#pragma once

#include <cstdint>

#include "server/workspace/position_map.h"

namespace polyasm {

/// A position as the command line gives it: both count from 1, the column in code points.
struct UserPosition {
  uint32_t line = 1;
  uint32_t column = 1;
};

class UserPositions {
 public:
  explicit UserPositions(const SourceText& text) : map_(text, ColumnUnit::Utf32) {}

  UserPosition of(Position position) {
    const lsp::Position counted = map_.toUnits(position);
    return {counted.line + 1, counted.character + 1};
  }

 private:
  PositionMap map_;
};

}  // namespace polyasm
