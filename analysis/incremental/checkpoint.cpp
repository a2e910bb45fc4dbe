#include "analysis/incremental/checkpoint.h"

#include <algorithm>

namespace polyasm {

Checkpoint farthestCheckpoint(const ParsedLines& lines, Checkpoint from) {
  const ParsedLine& stored = lines.at(from.line);
  if (!stored.endsAtCheckpoint || stored.endState != from.packed()) return from;
  const uint32_t count = lines.lineCount();
  const uint32_t intactEnd =
      std::min(lines.nextTallied(kUnparsed, from.line + 1).value_or(count),
               lines.nextTallied(kUnitEnds, from.line + 1).value_or(count - 1) + 1);
  // The line after a checkpoint must be intact too: the parser saw it before it offered the
  // checkpoint.
  for (uint32_t after = intactEnd - 1; after > from.line + 1; --after) {
    const ParsedLine& line = lines.at(after - 1);
    const Checkpoint checkpoint{after - 1, from.form, static_cast<uint32_t>(line.endState)};
    if (line.endsAtCheckpoint && line.endState == checkpoint.packed()) return checkpoint;
  }
  return from;
}

}  // namespace polyasm
