// The stack as the trace compiler sees it: where each item is, rather than what it is.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "analysis/dialects/whitespace/machine/trace.h"

namespace polyasm::whitespace {

/// An item is the content of a slot, or a constant word.
using SymbolicItem = std::variant<Slot, int64_t>;

/// At first every item is at *home*, in the slot that its place on the stack gives it.
class SymbolicStack {
 public:
  /// By how many items it has grown, which may be negative. This is the home of the next push.
  Slot growth() const { return static_cast<Slot>(floor_ + std::ssize(items_)); }

  SymbolicItem fromTop(int index) const;
  void push(SymbolicItem item) { items_.push_back(item); }
  void drop(int count);

  /// Makes an item the content of a slot, and appends the operation if one is needed.
  Slot putInSlot(int index, std::vector<TraceOp>& ops);
  /// Pushes a free slot, for a result: its home if that is free, or else `preferred` if that is.
  Slot pushResult(std::optional<Slot> preferred);

  /// Appends the operations that bring every item home.
  void appendMovesHome(std::vector<TraceOp>& ops) const;

 private:
  bool isFree(Slot slot) const;
  Slot findFreeSlot(Slot home, std::optional<Slot> preferred) const;

  /// The home of the first of `items_`. All items below are at home.
  Slot floor_ = 0;
  std::vector<SymbolicItem> items_;
};

}  // namespace polyasm::whitespace
