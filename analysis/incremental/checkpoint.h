// A checkpoint is a line end between two items of a long form, where all that the parser carries
// fits in a small state. From one checkpoint to a later one of the same form, the engine can pass
// over lines that have not changed, so that an edit in a form of any length costs about one item.
#pragma once

#include <cstddef>
#include <cstdint>

#include "analysis/incremental/parsed_lines.h"
#include "analysis/names/names.h"

namespace polyasm {

/// The first so many lines of a unit hold no checkpoint, as passing over a few would gain nothing.
inline constexpr size_t kLinesBeforeCheckpoints = 16;

struct Checkpoint {
  uint32_t line;
  /// Defined by the form's opener, in a scope that the form's own names share.
  NameId form;
  uint32_t state;

  ParseState packed() const { return ParseState{static_cast<uint32_t>(form)} << 32U | state; }
};

/// The last stored checkpoint that a parser at `from` is sure to reach with the stored results;
/// `from` if there is none.
Checkpoint farthestCheckpoint(const ParsedLines& lines, Checkpoint from);

}  // namespace polyasm
