// Converts positions between the engine's form and the protocol's.
#pragma once

#include <cstdint>
#include <map>

#include "lexer/text/position.h"
#include "lexer/text/source_text.h"
#include "protocol/lsp/basic.h"

namespace polyasm {

/// Converts between the engine's byte columns and those that count `unit`, in one text. Positions
/// are clamped to the text. Valid until the text is edited.
class PositionMap {
 public:
  PositionMap(const SourceText& text, ColumnUnit unit) : text_(text), unit_(unit) {}

  Position toBytes(lsp::Position position) const;
  /// A reversed range is put in order.
  Range toBytes(const lsp::Range& range) const;

  lsp::Position toUnits(Position position);
  lsp::Range toUnits(Range range) { return {toUnits(range.start), toUnits(range.end)}; }

 private:
  const SourceText& text_;
  ColumnUnit unit_;
  /// Columns already counted, so that many positions in one enormous line cost one pass over it.
  std::map<Position, uint32_t> milestones_;
};

}  // namespace polyasm
