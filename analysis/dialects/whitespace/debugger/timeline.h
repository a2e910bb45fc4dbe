// A run that can return to its earlier moments.
//
// Nothing is recorded for each step, so the machine goes forwards at its full speed. Now and then
// its whole state is copied into a *checkpoint*. An earlier moment is reached by restoring the last
// checkpoint before it and running forwards, with the same input and the same changes by the user.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/debugger/breakpoints.h"
#include "analysis/dialects/whitespace/debugger/replayed_streams.h"
#include "analysis/dialects/whitespace/machine/machine.h"

namespace polyasm::whitespace::debug {

/// docs/debugging.md gives the defaults.
struct HistoryLimits {
  /// At least so many of the last steps are kept.
  uint64_t steps = 100'000'000;
  /// The next checkpoint comes after so many steps for each byte of the last. So copying takes a
  /// small part of the time, and all but two checkpoints fit in `steps / stepsPerByte` bytes.
  uint64_t stepsPerByte = 4;
  uint64_t leastInterval = uint64_t{1} << 20U;
  /// A larger state is not copied.
  size_t checkpointBytes = size_t{256} << 20U;
};

/// What one `Timeline::advance` came to.
struct Advance {
  /// Nothing if the program waits for input.
  std::optional<Stop> stop;
  bool moved = false;
  Hits hits;
};

class Timeline {
 public:
  /// See `ReplayedStreams` for `input`.
  Timeline(const Bytecode& bytecode, const MachineOptions& options, const HistoryLimits& limits,
           std::optional<std::string> input);

  MachineState& state() const { return machine_.state(); }
  const std::optional<Fault>& fault() const { return machine_.fault(); }
  ReplayedStreams& streams() { return streams_; }
  Moment now() const { return state().steps; }
  /// The first moment that can still be reached.
  Moment earliest() const { return checkpoints_.front().moment; }

  /// Those that are new count their hits from the moment `first` on.
  void setBreakpoints(std::vector<Breakpoint> breakpoints, Moment first);
  /// Makes `advance` pause before these instructions too, until `removePauses`.
  void addPauses(std::span<const CodeAddress> addresses);
  void removePauses();

  /// Call this once, before any of the following. Returns the hits at the first instruction.
  Hits begin();
  /// Runs briefly, for at most so many steps, and no further than the next hit.
  Advance advance(uint64_t maxSteps);
  /// Takes a checkpoint if one is due, and drops those that are too old. Not for use in a replay.
  void record();

  /// Goes to the last checkpoint that is not after the moment, which is not before `earliest`.
  void restore(Moment moment);
  /// The hits at the checkpoint that has just been restored.
  Hits hitsAtCheckpoint() { return breakpoints_.revisit(state()); }
  /// Ends a replay: forgets the checkpoints, and the user's changes, that come after now.
  void dropFuture();

  /// Changes a value from now on, in replays too. Throws as `writeCell` does.
  void write(const Cell& cell, const Numeral& value);

 private:
  struct Checkpoint {
    Moment moment = 0;
    /// When the next checkpoint is due.
    Moment nextDue = 0;
    CodeAddress next = 0;
    uint64_t shuffles = 0;
    std::vector<Value> stack;
    std::vector<CodeAddress> returns;
    Heap::Contents heap;
    BigIntegers integers;
    ReplayedStreams::Offsets offsets;
    HitCounts hitCounts;
  };

  struct Change {
    Cell cell;
    Numeral value;
    /// How much the program had printed.
    uint64_t printed = 0;
  };

  void setTraps();
  void takeCheckpoint();
  void redoChanges();
  ReplayedStreams::Offsets offsets() const;
  void moveStreamsTo(ReplayedStreams::Offsets offsets);

  HistoryLimits limits_;
  ReplayedStreams streams_;
  Machine machine_;
  Breakpoints breakpoints_;
  std::set<CodeAddress> pauses_;
  std::deque<Checkpoint> checkpoints_;
  Moment checkpointDue_ = 0;
  std::multimap<Moment, Change> changes_;
};

}  // namespace polyasm::whitespace::debug
