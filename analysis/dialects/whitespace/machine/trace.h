// Traces: the form in which the machine runs the parts of a program that are executed often.
//
// A trace is one path through the program. It follows jumps and calls, and at each branch goes the
// way that has been usual. Its operations name their operands, so pushes and shuffles of the stack
// take no operation at all. These four instructions become one operation:
//
//     dup, push 10, sub, jz done        slot 0 = slot -1 - 10, and exit if that is 0
//
// The depth of the stacks and the number of steps left are checked once, before a trace starts.
// Each way out of it is an *exit*: some operations that put the items back in their places, and
// one that counts the steps and says where to go on. An operation that meets anything unusual,
// such as a big integer or a division by zero, changes nothing and *bails out*: it takes an exit
// to its own instruction, which the interpreter then executes. So a trace never faults.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "analysis/dialects/whitespace/machine/linked_program.h"
#include "analysis/dialects/whitespace/machine/value.h"

namespace polyasm::whitespace {

/// A place on the stack. When a trace starts, the top item is in slot -1.
using Slot = int16_t;

/// A trace takes fewer steps than this, and uses fewer slots from 0 up.
inline constexpr size_t kMaxTraceSteps = 128;
/// An exit adds at most so many calls to those in progress.
inline constexpr size_t kMaxTraceCalls = 8;

/// A range of words, which may wrap around. It is data so that one operation can make any test.
struct Condition {
  constexpr Condition opposite() const { return {first + span + 1, ~span - 1}; }
  constexpr bool holdsFor(int64_t word) const {
    return static_cast<uint64_t>(word) - first <= span;
  }

  uint64_t first = 0;
  /// The last word less the first.
  uint64_t span = 0;

  friend bool operator==(const Condition&, const Condition&) = default;
};

/// Of `jz` or `jn`.
constexpr Condition conditionOf(Op branch) {
  constexpr uint64_t kSignBit = uint64_t{1} << 63U;
  return branch == Op::Jz ? Condition{0, 0} : Condition{kSignBit, kSignBit - 1};
}

struct TraceOp {
  /// `kCases` in trace_runner.cpp has the same order.
  enum class Kind : uint8_t {
    /// result = left
    Move,
    /// result = constant
    Set,
    /// Exchanges result and left.
    Exchange,

    // result = left op right
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    And,
    Or,

    // result = left op constant
    AddConstant,
    SubConstant,
    MulConstant,
    DivConstant,
    ModConstant,
    AndConstant,
    ShiftRight,

    /// result = heap[left]
    Load,
    /// heap[left] = right
    Store,
    /// heap[left] = constant
    StoreConstant,
    /// result = *cell
    LoadCell,
    /// *cell = right
    StoreCell,
    /// *cell = constant
    SetCell,

    // These take left.
    Printc,
    Printi,
    Readc,

    // These take the exit `branch` if left, or the result of the subtraction, meets `condition`.
    Branch,
    SubBranch,
    SubConstantBranch,

    /// Adds `returnTo` to the calls in progress.
    PushReturn,

    // Each of the rest ends an exit: it applies `growth` and `steps`, and then goes to `target`.
    Jump,
    /// `PushReturn` and `Jump` in one.
    Call,
    /// Also executes the `ret` at `target`, or else bails out.
    Return,
    /// Leaves the instruction at `target` to the interpreter.
    Bail,
  };

  Kind kind = Kind::Bail;
  uint8_t steps = 0;
  Slot growth = 0;
  Slot result = 0;
  Slot left = 0;
  Slot right = 0;
  /// Two exits, each as the number of operations between this one and its first.
  uint16_t bail = 0;
  uint16_t branch = 0;
  CodeAddress target = 0;
  CodeAddress returnTo = 0;
  /// Always a word.
  int64_t constant = 0;
  Value* cell = nullptr;
  Condition condition;
};

struct Trace {
  /// The path, and then its exits.
  std::vector<TraceOp> ops;
  /// The items that must be on the stack at its start.
  size_t itemsNeeded = 0;
};

}  // namespace polyasm::whitespace
