// What an instruction, or a set of paths, does to the depth of the stack.
#pragma once

#include "analysis/dialects/whitespace/machine/bytecode.h"
#include "analysis/flow/stack_notes.h"

namespace polyasm::whitespace {

/// By default, it is that of doing nothing.
struct StackChange {
  static constexpr ItemCount kNoFloor = -1;

  /// The bounds of the change in depth.
  ItemCount least = 0;
  ItemCount most = 0;
  /// A `slide` that is too deep keeps the top, so up to this many items may be left although `most`
  /// says fewer.
  ItemCount floor = kNoFloor;
  /// With fewer items than this, every path underflows.
  ItemCount needs = 0;
  /// No path works on more items than this.
  ItemCount touches = 0;
  /// So many items are left, even if `least` says fewer, again because a `slide` keeps the top.
  ItemCount keeps = 0;

  /// The change of these paths, followed by those.
  StackChange then(const StackChange& next) const;
  /// How many items are needed before these paths so that there may be `count` after them.
  ItemCount needsFor(ItemCount count) const;
  /// The depths after the paths that do not underflow.
  DepthRange appliedTo(DepthRange depth) const;
  /// Adds other paths. See `Dataflow` for `widen`.
  void join(const StackChange& other, bool widen);

  friend bool operator==(const StackChange&, const StackChange&) = default;
};

/// That of a routine that is not at hand.
inline constexpr StackChange kAnyChange{-kUnbounded, kUnbounded, kUnbounded, 0, kUnbounded};

/// For a call, this leaves out what the routine does.
StackChange changeOf(const Instruction& instruction, const Bytecode& bytecode);

// For `Dataflow`: these move a bound to take in another, or with `widen` to its limit.

inline void lowerBound(ItemCount& bound, ItemCount other, bool widen, ItemCount limit) {
  if (other < bound) bound = widen ? limit : other;
}

inline void raiseBound(ItemCount& bound, ItemCount other, bool widen) {
  if (other > bound) bound = widen ? kUnbounded : other;
}

}  // namespace polyasm::whitespace
