#include "server/workspace/position_map.h"

#include <algorithm>
#include <iterator>

namespace polyasm {
namespace {

constexpr uint32_t kBytesBetweenMilestones = 128;

}  // namespace

Position PositionMap::toBytes(lsp::Position position) const {
  if (position.line >= text_.lineCount()) return text_.end();
  return {position.line, byteColumn(text_.line(position.line), position.character, unit_)};
}

Range PositionMap::toBytes(const lsp::Range& range) const {
  const auto [start, end] = std::minmax({toBytes(range.start), toBytes(range.end)});
  return {start, end};
}

lsp::Position PositionMap::toUnits(Position position) {
  position = text_.clamp(position);
  uint32_t from = 0;
  uint32_t column = 0;
  const auto after = milestones_.upper_bound(position);
  if (after != milestones_.begin() && std::prev(after)->first.line == position.line) {
    from = std::prev(after)->first.column;
    column = std::prev(after)->second;
  }
  const uint32_t distance = position.column - from;
  column += lengthIn(unit_, text_.line(position.line).substr(from, distance));
  if (distance > kBytesBetweenMilestones) milestones_.emplace_hint(after, position, column);
  return {position.line, column};
}

}  // namespace polyasm
