#include "analysis/dialects/whitespace/machine/symbolic_stack.h"

#include <algorithm>

namespace polyasm::whitespace {
namespace {

struct PendingMove {
  Slot to;
  Slot from;
};

/// Orders the moves so that no slot is overwritten before it has been read.
void appendParallelMoves(std::vector<PendingMove> moves, std::vector<TraceOp>& ops) {
  for (;;) {
    std::erase_if(moves, [](PendingMove move) { return move.to == move.from; });
    if (moves.empty()) return;
    const auto safe = std::ranges::find_if(moves, [&](PendingMove move) {
      return std::ranges::count(moves, move.to, &PendingMove::from) == 0;
    });
    if (safe != moves.end()) {
      ops.push_back({.kind = TraceOp::Kind::Move, .result = safe->to, .left = safe->from});
      moves.erase(safe);
      continue;
    }
    // Only cycles are left, and an exchange makes one of them shorter.
    const PendingMove last = moves.back();
    moves.pop_back();
    ops.push_back({.kind = TraceOp::Kind::Exchange, .result = last.to, .left = last.from});
    std::ranges::find(moves, last.to, &PendingMove::from)->from = last.from;
  }
}

}  // namespace

SymbolicItem SymbolicStack::fromTop(int index) const {
  const auto home = static_cast<Slot>(growth() - 1 - index);
  return home < floor_ ? SymbolicItem(home) : items_[home - floor_];
}

void SymbolicStack::drop(int count) {
  const auto top = static_cast<Slot>(growth() - count);
  floor_ = std::min(floor_, top);
  items_.resize(top - floor_);
}

bool SymbolicStack::isFree(Slot slot) const {
  return slot >= floor_ && std::ranges::count(items_, SymbolicItem(slot)) == 0;
}

Slot SymbolicStack::findFreeSlot(Slot home, std::optional<Slot> preferred) const {
  if (isFree(home)) return home;
  if (preferred && isFree(*preferred)) return *preferred;
  Slot slot = floor_;
  while (!isFree(slot)) ++slot;
  return slot;
}

Slot SymbolicStack::putInSlot(int index, std::vector<TraceOp>& ops) {
  const SymbolicItem item = fromTop(index);
  if (const Slot* slot = std::get_if<Slot>(&item)) return *slot;
  const auto home = static_cast<Slot>(growth() - 1 - index);
  const Slot slot = findFreeSlot(home, std::nullopt);
  ops.push_back({.kind = TraceOp::Kind::Set, .result = slot, .constant = std::get<int64_t>(item)});
  items_[home - floor_] = slot;
  return slot;
}

Slot SymbolicStack::pushResult(std::optional<Slot> preferred) {
  const Slot slot = findFreeSlot(growth(), preferred);
  push(slot);
  return slot;
}

void SymbolicStack::appendMovesHome(std::vector<TraceOp>& ops) const {
  std::vector<PendingMove> moves;
  std::vector<TraceOp> constants;
  Slot home = floor_;
  for (const SymbolicItem& item : items_) {
    if (const Slot* slot = std::get_if<Slot>(&item)) {
      moves.push_back({home, *slot});
    } else {
      constants.push_back(
          {.kind = TraceOp::Kind::Set, .result = home, .constant = std::get<int64_t>(item)});
    }
    ++home;
  }
  appendParallelMoves(std::move(moves), ops);
  ops.insert(ops.end(), constants.begin(), constants.end());
}

}  // namespace polyasm::whitespace
