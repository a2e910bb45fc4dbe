#include "analysis/incremental/checkpoint.h"

#include <algorithm>

namespace polyasm {

Seam farthestSeam(const ParsedLines& lines, Seam from) {
  const ParsedLine& stored = lines.at(from.line);
  if (!stored.endsAtSeam || stored.endState != from.packed()) return from;
  const uint32_t count = lines.lineCount();
  const uint32_t intactEnd =
      std::min(lines.nextTallied(kUnparsed, from.line + 1).value_or(count),
               lines.nextTallied(kUnitEnds, from.line + 1).value_or(count - 1) + 1);
  // The line after a seam must be intact too: the parser saw it before it offered the seam.
  for (uint32_t after = intactEnd - 1; after > from.line + 1; --after) {
    const ParsedLine& line = lines.at(after - 1);
    const Seam seam{after - 1, from.form, static_cast<uint32_t>(line.endState)};
    if (line.endsAtSeam && line.endState == seam.packed()) return seam;
  }
  return from;
}

}  // namespace polyasm
