// Counts the work that an analysis did, so that tests can assert on work instead of on time.
#pragma once

#include <cstdint>

namespace polyasm {

struct WorkCounts {
  uint64_t linesLexed = 0;
  uint64_t unitsParsed = 0;
  uint64_t linesParsed = 0;
  uint64_t namesResolved = 0;
  /// Definitions and uses alike.
  uint64_t occurrencesChecked = 0;
};

}  // namespace polyasm
