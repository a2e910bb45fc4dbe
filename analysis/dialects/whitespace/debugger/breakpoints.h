// Breakpoints and watches: where the machine has to pause for them, and whether they are hit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/debugger/expressions.h"

namespace polyasm::whitespace::debug {

/// A point in the run: the number of steps that lead to it.
using Moment = uint64_t;

enum class BreakpointId : uint32_t {};

struct Breakpoint {
  BreakpointId id{};
  /// It is hit before each of these instructions,
  std::vector<CodeAddress> addresses;
  /// or else after each write to the heap at this address.
  std::optional<Numeral> watched;
  std::optional<Comparison> condition;
  /// It counts only the hits for which the condition holds.
  std::optional<HitCondition> hitCondition;
};

/// What asks for a stop at one moment.
struct Hits {
  bool atInstruction() const { return isDbg || !breakpoints.empty(); }

  std::vector<BreakpointId> breakpoints;
  /// The next instruction is `dbg`.
  bool isDbg = false;
  /// These were hit by the instruction before.
  std::vector<BreakpointId> watches;
};

using HitCounts = std::map<BreakpointId, uint64_t>;

/// A breakpoint's count is that of its hits from when it was set up to the machine's moment. So it
/// goes down again when the program goes back.
class Breakpoints {
 public:
  /// Those whose ids are known keep their counts. The others count from the moment `first` on.
  void replace(std::vector<Breakpoint> breakpoints, Moment first);
  /// The instructions before which `watchedWrite` and `arrive` have to be called.
  Traps trapsIn(const LinkedProgram& program) const;

  /// The address that the next instruction writes to, if it is watched, and otherwise null.
  const Numeral* watchedWrite(const MachineState& state) const;
  /// Counts and returns the hits at the moment that the machine has just reached. `written` is what
  /// `watchedWrite` gave one step before.
  Hits arrive(MachineState& state, const Numeral* written);
  /// The hits at a moment whose hits are counted already.
  Hits revisit(MachineState& state) { return findHits(state, nullptr, false); }

  HitCounts counts() const;
  void restore(const HitCounts& counts);
  /// For when the program has gone back. Those that were set later count from this moment on.
  void countAtLatestFrom(Moment first);

 private:
  struct Entry {
    Breakpoint breakpoint;
    Moment firstCounted = 0;
    uint64_t count = 0;
  };

  Hits findHits(MachineState& state, const Numeral* written, bool counting);

  std::vector<Entry> entries_;
  /// Addresses in order, each with an index into `entries_`.
  std::vector<std::pair<CodeAddress, size_t>> sites_;
  /// Indexes into `entries_`.
  std::vector<size_t> watches_;
};

}  // namespace polyasm::whitespace::debug
