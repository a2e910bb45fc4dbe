// The motions forwards, and what all motions share. Those that go back are in going_back.cpp.
#include "analysis/dialects/whitespace/debugger/debugger.h"

#include <limits>
#include <utility>

namespace polyasm::whitespace::debug {
namespace {

constexpr size_t kAnyDepth = std::numeric_limits<size_t>::max();
constexpr size_t kMostUndoneSteps = 10'000;

}  // namespace

Debugger::Debugger(const SourceMap& map, const MachineOptions& options,
                   std::optional<std::string> input, const HistoryLimits& limits)
    : map_(map), timeline_(map.bytecode(), options, limits, std::move(input)) {}

void Debugger::setBreakpoints(std::vector<Breakpoint> breakpoints) {
  timeline_.setBreakpoints(std::move(breakpoints), present_ ? *present_ + 1 : 0);
}

void Debugger::write(const Cell& cell, const Numeral& value) {
  timeline_.write(cell, value);
  changedSinceFault_ = true;
}

bool Debugger::dropBadInput() {
  if (!fault_ || fault_->kind != FaultKind::BadNumberInput || !streams().inputIsOpen())
    return false;
  streams().dropUnreadInput();
  changedSinceFault_ = true;
  return true;
}

void Debugger::start(bool stopsOnEntry) {
  present_ = 0;
  const Hits hits = timeline_.begin();
  if (stopsOnEntry) return seek({0, {Halt::Reason::Entry}});
  if (hits.atInstruction()) return seek({0, {Halt::Reason::Breakpoint, hits.breakpoints}});
  resume();
}

void Debugger::resume() { goForwards(std::nullopt); }

void Debugger::step(StepKind kind, Granularity granularity) {
  const CodeAddress here = state().next;
  const size_t depth = state().returns.size();
  StepGoal goal{granularity, kind == StepKind::In ? kAnyDepth : depth};
  if (kind == StepKind::Out) {
    const ExpansionId macro = map_.placeOf(here).expansion;
    if (macro != ExpansionId::None) {
      goal.skipped = map_.bodyOf(macro);
    } else if (depth > 0) {
      goal.depth = depth - 1;
    } else {
      return resume();
    }
  } else if (granularity == Granularity::Instruction) {
    const CodeAddress markers = map_.addressOf(map_.numberOf(here)) - here;
    goal.notBefore = timeline_.now() + markers + 1;
  } else if (map_.markedAt(here) != ExpansionId::None) {
    goal.skipped = map_.bodyOf(map_.markedAt(here));
  }
  goal.pausesAtExits = kind != StepKind::In && pauseAtExitsOf(goal.skipped);
  goForwards(goal);
}

/// Does nothing and returns false if the body has no loop, since single steps are then quicker.
bool Debugger::pauseAtExitsOf(AddressRange body) {
  std::vector<CodeAddress> exits{body.end};
  if (state().returns.size() > 0) exits.push_back(state().returns.items().back());
  bool hasLoop = false;
  for (CodeAddress address = body.first; address < body.end; ++address) {
    const auto [op, target, number] = state().program.instructions[address];
    if ((op != Op::Jmp && op != Op::Jz && op != Op::Jn) || target == kUndefinedTarget) continue;
    if (!body.holds(target)) exits.push_back(target);
    hasLoop |= body.holds(target) && target <= address;
  }
  if (hasLoop) timeline_.addPauses(exits);
  return hasLoop;
}

void Debugger::goForwards(std::optional<StepGoal> goal) {
  motion_ = Forwards{timeline_.now(), goal, fault_ && !changedSinceFault_};
  fault_.reset();
}

void Debugger::pause() {
  if (std::holds_alternative<Forwards>(motion_)) {
    seek({timeline_.now(), {Halt::Reason::Pause}});
  } else if (const auto* search = std::get_if<Search>(&motion_)) {
    seek({search->to, {Halt::Reason::Pause}});
  }
}

std::optional<Halt> Debugger::proceed() {
  std::optional<Halt> halt;
  if (const auto* forwards = std::get_if<Forwards>(&motion_)) {
    halt = proceedWith(*forwards);
  } else if (auto* search = std::get_if<Search>(&motion_)) {
    halt = proceedWith(*search);
  } else {
    halt = proceedWith(std::get<Seek>(motion_));
  }
  if (!halt || halt->reason == Halt::Reason::AwaitsInput) return halt;

  motion_ = std::monostate();
  present_ = timeline_.now();
  timeline_.removePauses();
  timeline_.dropFuture();
  while (!trail_.empty() && trail_.back().to > timeline_.now()) trail_.pop_back();
  return halt;
}

std::optional<Halt> Debugger::proceedWith(const Forwards& motion) {
  const std::optional<StepGoal>& goal = motion.goal;
  // A call that is stepped over or out of runs at full speed, up to where it returns to.
  const bool isInCall = goal && state().returns.size() > goal->depth;
  if (isInCall) timeline_.addPauses(state().returns.items().subspan(goal->depth, 1));
  const bool isInMacro = goal && goal->pausesAtExits && goal->skipped.holds(state().next) &&
                         state().returns.size() == goal->depth;
  Advance advance = timeline_.advance(goal && !isInCall && !isInMacro ? 1 : kUnlimitedSteps);
  present_ = timeline_.now();

  if (!advance.stop) return Halt{Halt::Reason::AwaitsInput};
  if (advance.stop == Stop::InputEnded) return Halt{Halt::Reason::InputEnded};
  if (advance.stop == Stop::Faulted)
    return haltAtFault(motion.retriesFault && timeline_.now() == motion.from);
  const bool isWatched = !advance.hits.watches.empty();
  // The last instruction may be a watched write. The run then ends with the next motion.
  if (advance.stop == Stop::Finished && !isWatched) return Halt{Halt::Reason::Finished};
  timeline_.record();

  const bool arrived = goal && hasReached(*goal);
  if (arrived) {
    trail_.push_back({motion.from, timeline_.now(), goal->granularity});
    if (trail_.size() > kMostUndoneSteps) trail_.pop_front();
  }
  if (isWatched) return Halt{Halt::Reason::Watch, std::move(advance.hits.watches)};
  if (arrived) return Halt{Halt::Reason::Step};
  if (advance.hits.atInstruction())
    return Halt{Halt::Reason::Breakpoint, std::move(advance.hits.breakpoints)};
  return std::nullopt;
}

bool Debugger::hasReached(const StepGoal& goal) const {
  const size_t depth = state().returns.size();
  return timeline_.now() >= goal.notBefore &&
         (depth < goal.depth || (depth == goal.depth && !goal.skipped.holds(state().next))) &&
         (goal.granularity == Granularity::Instruction || map_.startsStatement(state().next));
}

Halt Debugger::haltAtFault(bool isRepeated) {
  fault_ = timeline_.fault();
  changedSinceFault_ = false;
  return {isRepeated ? Halt::Reason::Failed : Halt::Reason::Fault};
}

}  // namespace polyasm::whitespace::debug
