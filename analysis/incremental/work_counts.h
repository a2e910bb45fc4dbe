#pragma once

#include <cstdint>

namespace polyasm {

/// What an analysis had to do, so that tests can assert on work instead of time.
struct WorkCounts {
  uint64_t linesLexed = 0;
  uint64_t unitsParsed = 0;
  uint64_t linesParsed = 0;
  uint64_t namesResolved = 0;
  /// Definitions and uses alike.
  uint64_t occurrencesChecked = 0;
};

}  // namespace polyasm
