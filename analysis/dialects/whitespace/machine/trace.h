// Traces: the form in which the machine runs the parts of a program that are executed often.
//
// A trace is one path through the program. It follows jumps and calls, and goes straight on at
// each branch. Its operations name their operands, so pushes and shuffles of the stack take no
// operation at all:
//
//     dup                 SubConstantJz  slot 0 = slot -1 - 10, and if that is 0, exit to "done"
//     push 10
//     sub
//     jz done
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

struct TraceOp {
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

    // These test left, or the result of a subtraction, and may take the exit `taken`.
    Jz,
    Jn,
    SubJz,
    SubJn,
    SubConstantJz,
    SubConstantJn,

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
  uint16_t taken = 0;
  CodeAddress target = 0;
  CodeAddress returnTo = 0;
  /// Always a word.
  int64_t constant = 0;
  Value* cell = nullptr;
};

struct Trace {
  /// The path, and then its exits.
  std::vector<TraceOp> ops;
  /// The items that must be on the stack at its start.
  size_t itemsNeeded = 0;
};

}  // namespace polyasm::whitespace
