// The solver that every flow analysis uses: a state for each block, and a list of the blocks whose
// states have changed.
//
//   co_yield states.prepare(graph);
//   states.reach(0, start);
//   while (const auto block = states.next()) {
//     states.reach(successor, after(states[*block]));
//     co_yield kItemDone;
//   }
#pragma once

#include <cstdint>
#include <optional>
#include <queue>
#include <vector>

#include "analysis/flow/flow_graph.h"

namespace polyasm {

/// Which way facts travel. Blocks are visited in that order, so that most are visited only once.
enum class FlowDirection : uint8_t { Forward, Backward };

/// `State()` means that no path has arrived. `state.join(other, widen)` adds the paths of `other`,
/// and returns whether that changed it. With `widen`, whatever changes must go straight to its
/// limit. So each block is visited only a few times, whatever the program.
template <class State>
class Dataflow {
 public:
  explicit Dataflow(FlowDirection direction) : direction_(direction) {}

  Steps prepare(const FlowGraph& graph) {
    slots_.reserve(graph.size());
    while (slots_.size() < graph.size()) {
      slots_.emplace_back();
      co_yield kItemDone;
    }
  }

  const State& operator[](BlockId id) const { return slots_[id].state; }

  void reach(BlockId id, const State& state) {
    Slot& slot = slots_[id];
    if (slot.state.join(state, slot.visits >= kVisitsBeforeWidening) &&
        !std::exchange(slot.isDue, true))
      due_.push(priorityOf(id));
  }

  /// A block whose state has changed; nothing once the states are final.
  std::optional<BlockId> next() {
    if (due_.empty()) return std::nullopt;
    const BlockId id = priorityOf(due_.top());
    due_.pop();
    slots_[id].isDue = false;
    ++slots_[id].visits;
    return id;
  }

 private:
  static constexpr uint8_t kVisitsBeforeWidening = 6;

  struct Slot {
    State state;
    uint8_t visits = 0;
    bool isDue = false;
  };

  /// This is its own inverse.
  BlockId priorityOf(BlockId id) const { return direction_ == FlowDirection::Forward ? ~id : id; }

  FlowDirection direction_;
  std::vector<Slot> slots_;
  std::priority_queue<BlockId> due_;
};

}  // namespace polyasm
