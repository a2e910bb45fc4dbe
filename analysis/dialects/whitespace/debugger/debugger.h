// Steps and runs a program, forwards and backwards. It knows no protocol, and never waits.
//
//   debugger.step(StepKind::Over, Granularity::Statement);
//   std::optional<Halt> halt;
//   while (!halt) halt = debugger.proceed();
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "analysis/dialects/whitespace/debugger/source_map.h"
#include "analysis/dialects/whitespace/debugger/timeline.h"

namespace polyasm::whitespace::debug {

enum class Granularity : uint8_t { Statement, Instruction };
enum class StepKind : uint8_t { In, Over, Out };

struct Halt {
  enum class Reason : uint8_t {
    Entry,
    Step,
    Breakpoint,
    Watch,
    Pause,
    Fault,
    /// It could go back no further.
    HistoryStart,
    /// The motion is not over, and `proceed` takes it up again.
    AwaitsInput,

    // After these three the run has ended.

    Finished,
    InputEnded,
    /// It was told to go on from a fault, and nothing had been changed.
    Failed,
  };

  Reason reason = Reason::Step;
  std::vector<BreakpointId> hit;
};

class Debugger {
 public:
  /// The map must outlive the debugger. See `ReplayedStreams` for `input`.
  Debugger(const SourceMap& map, const MachineOptions& options, std::optional<std::string> input,
           const HistoryLimits& limits = {});

  // Each of these five starts a motion, which `proceed` carries out. The first motion is `start`,
  // and the others need the last to be over.

  void start(bool stopsOnEntry);
  void resume();
  /// A macro's call is stepped in, over and out of as a routine's is.
  void step(StepKind kind, Granularity granularity);
  /// Undoes the step that led here. If none did, goes to the statement or instruction that was
  /// executed last.
  void stepBack(Granularity granularity);
  /// Goes back to the last breakpoint that was hit, or to just before the last watched write.
  void runBack();

  /// Makes the motion end soon.
  void pause();
  /// Does a short piece of the motion. Returns nothing if there is more to do.
  std::optional<Halt> proceed();

  /// May be called at any time. A breakpoint whose id is known must be as it was.
  void setBreakpoints(std::vector<Breakpoint> breakpoints);
  /// Not while it goes back. Going back past this moment undoes the change. Throws as `writeCell`.
  void write(const Cell& cell, const Numeral& value);

  /// At a fault over a line that was typed, drops that line and all after it, so that the read can
  /// be tried again. Returns whether it did.
  bool dropBadInput();

  /// While it goes back, this is the state of any earlier moment.
  MachineState& state() const { return timeline_.state(); }
  ReplayedStreams& streams() { return timeline_.streams(); }
  /// The fault at which it stands, if any.
  const std::optional<Fault>& fault() const { return fault_; }

 private:
  /// Where a step forwards ends: at `depth` calls and outside `skipped`, or at fewer calls.
  struct StepGoal {
    Granularity granularity = Granularity::Statement;
    size_t depth = 0;
    AddressRange skipped;
    Moment notBefore = 0;
    /// There is a pause wherever the program can leave `skipped`, so that needs no single steps.
    bool pausesAtExits = false;
  };

  struct Forwards {
    Moment from = 0;
    /// Nothing if only a breakpoint ends it.
    std::optional<StepGoal> goal;
    bool retriesFault = false;
  };

  /// Replays up to a known moment.
  struct Seek {
    Moment target = 0;
    Halt halt;
  };

  /// Replays ever earlier windows of the past, until one holds a moment to stop at.
  struct Search {
    /// Nothing if it seeks a breakpoint.
    std::optional<Granularity> granularity;
    /// The window is the moments after `from`, up to and with `to`.
    Moment from = 0;
    Moment to = 0;
    uint64_t width = 0;
    /// The last in the window so far.
    std::optional<Seek> found;
  };

  struct TakenStep {
    Moment from = 0;
    Moment to = 0;
    Granularity granularity = Granularity::Statement;
  };

  bool pauseAtExitsOf(AddressRange body);
  void goForwards(std::optional<StepGoal> goal);
  std::optional<Halt> proceedWith(const Forwards& motion);
  bool hasReached(const StepGoal& goal) const;
  Halt haltAtFault(bool isRepeated);

  void seek(Seek motion);
  std::optional<Halt> proceedWith(const Seek& motion);
  void searchBefore(Moment to, std::optional<Granularity> granularity, uint64_t width);
  std::optional<Halt> proceedWith(Search& motion);
  void examine(Search& motion, const Hits& hits) const;
  bool isAtStartOf(Granularity granularity) const;
  void seekHistoryStart(std::optional<Granularity> granularity);
  Halt haltInReplay();

  const SourceMap& map_;
  Timeline timeline_;
  std::variant<std::monostate, Forwards, Seek, Search> motion_;
  /// The moment that the user knows, which a replay leaves alone. Nothing before the start.
  std::optional<Moment> present_;
  /// The latest steps forwards, in order.
  std::deque<TakenStep> trail_;
  std::optional<Fault> fault_;
  bool changedSinceFault_ = false;
};

}  // namespace polyasm::whitespace::debug
