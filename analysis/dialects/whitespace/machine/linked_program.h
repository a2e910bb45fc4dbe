// A program as the machine holds it: with jumps resolved, and without labels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "analysis/dialects/whitespace/machine/big_integers.h"
#include "analysis/dialects/whitespace/machine/bytecode.h"
#include "analysis/dialects/whitespace/machine/value.h"

namespace polyasm::whitespace {

/// An index into `LinkedProgram::instructions`, or its size for the end of the program.
using CodeAddress = uint32_t;

inline constexpr CodeAddress kUndefinedTarget = std::numeric_limits<CodeAddress>::max();

/// An instruction that takes a step and does nothing. Only a debugger puts it into a program.
inline constexpr Op kMarker = Op::Annotation;

struct LinkedInstruction {
  Op op = Op::End;
  CodeAddress target = 0;
  Value number = Value::ofWord(0);
};

struct LinkedProgram {
  std::vector<LinkedInstruction> instructions;
  /// For each `CodeAddress`, the index in the `Bytecode`.
  std::vector<uint32_t> origins;
  bool hasUndecodableTail = false;
};

/// Of two definitions of a label, the first counts.
LinkedProgram link(const Bytecode& bytecode, BigIntegers& integers);

/// The items that an instruction needs on the stack, not counting those that the operand of a
/// `copy` or `slide` asks for.
constexpr size_t itemsNeededBy(Op op) {
  switch (op) {
    case Op::Swap:
    case Op::Add:
    case Op::Sub:
    case Op::Mul:
    case Op::Div:
    case Op::Mod:
    case Op::Or:
    case Op::And:
    case Op::Store: return 2;
    case Op::Dup:
    case Op::Drop:
    case Op::Slide:
    case Op::Not:
    case Op::Retrieve:
    case Op::Jz:
    case Op::Jn:
    case Op::Printc:
    case Op::Printi:
    case Op::Readc:
    case Op::Readi: return 1;
    default: return 0;
  }
}

}  // namespace polyasm::whitespace
