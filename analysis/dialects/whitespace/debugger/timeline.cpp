#include "analysis/dialects/whitespace/debugger/timeline.h"

#include <algorithm>
#include <cassert>
#include <new>
#include <utility>

namespace polyasm::whitespace::debug {
namespace {

/// Well under a millisecond's worth, and little output.
constexpr uint64_t kMostStepsAtOnce = uint64_t{1} << 16U;

template <class Item>
std::vector<Item> copyOf(const BoundedStack<Item>& stack) {
  const std::span<Item> items = stack.items();
  return {items.begin(), items.end()};
}

/// A stack never gives up room, so it has enough for what it once held.
template <class Item>
void refill(BoundedStack<Item>& stack, const std::vector<Item>& items) {
  stack.resize(items.size());
  std::ranges::copy(items, stack.items().begin());
}

}  // namespace

Timeline::Timeline(const Bytecode& bytecode, const MachineOptions& options,
                   const HistoryLimits& limits, std::optional<std::string> input)
    : limits_(limits), streams_(std::move(input)), machine_(bytecode, streams_, streams_, options) {
  setTraps();
}

void Timeline::setBreakpoints(std::vector<Breakpoint> breakpoints, Moment first) {
  breakpoints_.replace(std::move(breakpoints), first);
  setTraps();
}

void Timeline::addPauses(std::span<const CodeAddress> addresses) {
  const size_t before = pauses_.size();
  pauses_.insert(addresses.begin(), addresses.end());
  if (pauses_.size() > before) setTraps();
}

void Timeline::removePauses() {
  if (pauses_.empty()) return;
  pauses_.clear();
  setTraps();
}

void Timeline::setTraps() {
  const LinkedProgram& program = state().program;
  Traps traps = breakpoints_.trapsIn(program);
  for (const CodeAddress address : pauses_) traps.add(address);
  // So that `advance` knows where in the input a `readi` began, should it fault.
  for (CodeAddress address = 0; address < program.instructions.size(); ++address) {
    if (program.instructions[address].op == Op::Readi) traps.add(address);
  }
  machine_.setTraps(std::move(traps));
}

Hits Timeline::begin() {
  Hits hits = breakpoints_.arrive(state(), nullptr);
  takeCheckpoint();
  return hits;
}

Advance Timeline::advance(uint64_t maxSteps) {
  const Moment from = now();
  const ReplayedStreams::Offsets before = offsets();
  const Numeral* written = breakpoints_.watchedWrite(state());
  maxSteps = std::min(maxSteps, written == nullptr ? kMostStepsAtOnce : 1);
  if (const auto change = changes_.upper_bound(from); change != changes_.end())
    maxSteps = std::min(maxSteps, change->first - from);

  Advance result;
  try {
    result.stop = machine_.runBriefly(maxSteps);
  } catch (const InputAwaited&) {
    result.stop = std::nullopt;
  }
  result.moved = now() != from;
  if (result.moved) {
    result.hits = breakpoints_.arrive(state(), written);
    redoChanges();
  } else if (result.stop == Stop::Faulted) {
    moveStreamsTo(before);
  }
  return result;
}

void Timeline::record() {
  if (now() < checkpointDue_) return;
  try {
    takeCheckpoint();
  } catch (const std::bad_alloc&) {
    // The program needs the memory more. Going back then starts from an older checkpoint.
  }
  while (checkpoints_.size() > 1 && now() - checkpoints_[1].moment >= limits_.steps)
    checkpoints_.pop_front();
  changes_.erase(changes_.begin(), changes_.lower_bound(earliest()));
}

void Timeline::takeCheckpoint() {
  const MachineState& present = state();
  const uint64_t bytes = uint64_t{present.heap.bytesOfContents()} + present.integers.bytes() +
                         present.stack.items().size_bytes() + present.returns.items().size_bytes();
  checkpointDue_ = now() + std::max(limits_.leastInterval, limits_.stepsPerByte * bytes);
  if (bytes > limits_.checkpointBytes && !checkpoints_.empty()) return;
  checkpoints_.push_back({now(), checkpointDue_, present.next, present.shuffles,
                          copyOf(present.stack), copyOf(present.returns), present.heap.contents(),
                          present.integers, offsets(), breakpoints_.counts()});
}

void Timeline::restore(Moment moment) {
  assert(moment >= earliest());
  const Checkpoint& checkpoint = *std::prev(std::ranges::partition_point(
      checkpoints_, [&](const Checkpoint& each) { return each.moment <= moment; }));
  MachineState& present = state();
  present.integers = checkpoint.integers;
  present.heap.restore(checkpoint.heap);
  present.steps = checkpoint.moment;
  present.next = checkpoint.next;
  present.shuffles = checkpoint.shuffles;
  present.finished = false;
  refill(present.stack, checkpoint.stack);
  refill(present.returns, checkpoint.returns);
  moveStreamsTo(checkpoint.offsets);
  breakpoints_.restore(checkpoint.hitCounts);
  redoChanges();
}

void Timeline::dropFuture() {
  while (checkpoints_.back().moment > now()) checkpoints_.pop_back();
  checkpointDue_ = checkpoints_.back().nextDue;
  const auto later = changes_.upper_bound(now());
  if (later != changes_.end()) streams_.divergeAt(later->second.printed);
  changes_.erase(later, changes_.end());
  breakpoints_.countAtLatestFrom(now() + 1);
}

void Timeline::write(const Cell& cell, const Numeral& value) {
  writeCell(cell, value, state());
  changes_.emplace(now(), Change{cell, value, offsets().output});
  streams_.divergeAt(offsets().output);
}

/// It does no harm if a checkpoint of this moment has them already.
void Timeline::redoChanges() {
  for (auto each = changes_.lower_bound(now()); each != changes_.end() && each->first == now();
       ++each)
    writeCell(each->second.cell, each->second.value, state());
}

/// As the program sees them, which is without what the console has read ahead.
ReplayedStreams::Offsets Timeline::offsets() const {
  const ReplayedStreams::Offsets taken = streams_.offsets();
  return {taken.input - state().console.unreadBytes(), taken.output};
}

void Timeline::moveStreamsTo(ReplayedStreams::Offsets offsets) {
  state().console.dropUnread();
  streams_.moveTo(offsets);
}

}  // namespace polyasm::whitespace::debug
