// The motions of a `Debugger` that go back.
#include <algorithm>
#include <utility>

#include "analysis/dialects/whitespace/debugger/debugger.h"

namespace polyasm::whitespace::debug {
namespace {

// A step back takes single steps through its window, so that starts narrow.
constexpr uint64_t kFirstWindowSteps = 256;
constexpr uint64_t kWindowGrowth = 16;

}  // namespace

void Debugger::stepBack(Granularity granularity) {
  fault_.reset();
  if (!trail_.empty()) {
    const TakenStep& last = trail_.back();
    if (last.to == timeline_.now() && last.granularity == granularity &&
        last.from >= timeline_.earliest())
      return seek({last.from, {Halt::Reason::Step}});
  }
  searchBefore(timeline_.now(), granularity, kFirstWindowSteps);
}

void Debugger::runBack() {
  fault_.reset();
  searchBefore(timeline_.now(), std::nullopt, kUnlimitedSteps);
}

void Debugger::seek(Seek motion) {
  if (motion.target < timeline_.now()) timeline_.restore(motion.target);
  motion_ = std::move(motion);
}

std::optional<Halt> Debugger::proceedWith(const Seek& motion) {
  if (timeline_.now() == motion.target) return motion.halt;
  if (!timeline_.advance(motion.target - timeline_.now()).moved) return haltInReplay();
  return std::nullopt;
}

/// A window never reaches past a checkpoint, so each is replayed from the nearest.
void Debugger::searchBefore(Moment to, std::optional<Granularity> granularity, uint64_t width) {
  if (to == timeline_.earliest()) return seekHistoryStart(granularity);
  timeline_.restore(to - 1);
  width = std::min(width, to - timeline_.now());
  motion_ = Search{granularity, to - width, to, width};
}

std::optional<Halt> Debugger::proceedWith(Search& motion) {
  const Moment now = timeline_.now();
  if (now < motion.to) {
    const uint64_t steps = now < motion.from    ? motion.from - now
                           : motion.granularity ? 1
                                                : motion.to - now;
    const Advance advance = timeline_.advance(steps);
    if (!advance.moved) return haltInReplay();
    if (timeline_.now() > motion.from) examine(motion, advance.hits);
  } else if (motion.found) {
    seek(*motion.found);
  } else {
    searchBefore(motion.from, motion.granularity,
                 motion.granularity ? motion.width * kWindowGrowth : kUnlimitedSteps);
  }
  return std::nullopt;
}

void Debugger::examine(Search& motion, const Hits& hits) const {
  const Moment now = timeline_.now();
  const bool isPast = now != present_;
  if (motion.granularity) {
    if (isPast && isAtStartOf(*motion.granularity)) motion.found = Seek{now, {Halt::Reason::Step}};
  } else if (isPast && hits.atInstruction()) {
    motion.found = Seek{now, {Halt::Reason::Breakpoint, hits.breakpoints}};
  } else if (!hits.watches.empty()) {
    motion.found = Seek{now - 1, {Halt::Reason::Watch, hits.watches}};
  }
}

bool Debugger::isAtStartOf(Granularity granularity) const {
  return granularity == Granularity::Statement ? map_.startsStatement(state().next)
                                               : map_.markedAt(state().next) == ExpansionId::None;
}

/// No window holds the earliest moment, so that is examined here, as a window of its own.
void Debugger::seekHistoryStart(std::optional<Granularity> granularity) {
  const Moment earliest = timeline_.earliest();
  timeline_.restore(earliest);
  Search search{granularity};
  examine(search, timeline_.hitsAtCheckpoint());
  seek(search.found.value_or(Seek{earliest, {Halt::Reason::HistoryStart}}));
}

/// A replay does what the run did, unless memory is shorter now.
Halt Debugger::haltInReplay() { return haltAtFault(false); }

}  // namespace polyasm::whitespace::debug
