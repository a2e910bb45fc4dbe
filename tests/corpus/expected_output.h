// Compares what a corpus program prints with what its authors' tools print.
#pragma once

#include <cstdint>
#include <string_view>

#include "tests/corpus/thoroughness.h"
#include "tests/support/machine_run.h"

namespace polyasm::test {

/// Runs the program. The few that take long would slow down a build with assertions and sanitizers,
/// so there only the start of their output is compared.
inline bool printsExpected(MachineRun& run, std::string_view expected) {
  constexpr uint64_t kMostSteps = kIsThorough ? 2'000'000'000 : 500'000;
  const bool isCutShort = run.machine.run(kMostSteps) == whitespace::Stop::Paused && !kIsThorough;
  return isCutShort ? expected.starts_with(run.streams.output) : expected == run.streams.output;
}

}  // namespace polyasm::test
