#include "analysis/dialects/whitespace/flow/stack_change.h"

#include <algorithm>

#include "analysis/dialects/whitespace/machine/linked_program.h"

namespace polyasm::whitespace {
namespace {

/// Adds upper bounds. Where the sum does not fit, the result is greater.
ItemCount upperSum(ItemCount left, ItemCount right) {
  if (left == kUnbounded || right == kUnbounded) return kUnbounded;
  return std::clamp(left + right, 1 - kUnbounded, kUnbounded);
}

ItemCount lowerSum(ItemCount left, ItemCount right) { return -upperSum(-left, -right); }

ItemCount itemsLeftBy(Op op) {
  switch (op) {
    case Op::Dup:
    case Op::Swap: return 2;
    case Op::Push:
    case Op::Copy:
    case Op::Slide:
    case Op::Add:
    case Op::Sub:
    case Op::Mul:
    case Op::Div:
    case Op::Mod:
    case Op::Or:
    case Op::And:
    case Op::Not:
    case Op::Retrieve: return 1;
    default: return 0;
  }
}

/// The operand of a `copy` or `slide`, or -1 if it is negative.
ItemCount reachOf(const Instruction& instruction, const Bytecode& bytecode) {
  if (const auto* big = std::get_if<BigNumberId>(&instruction.operand))
    return bytecode.bigNumbers[static_cast<size_t>(*big)].negative ? -1 : kUnbounded;
  return static_cast<ItemCount>(
      std::clamp<int64_t>(std::get<int64_t>(instruction.operand), -1, kUnbounded));
}

}  // namespace

ItemCount StackChange::needsFor(ItemCount count) const {
  return floor >= count ? needs : std::max(needs, lowerSum(count, -most));
}

StackChange StackChange::then(const StackChange& next) const {
  return {lowerSum(least, next.least),
          upperSum(most, next.most),
          floor == kNoFloor ? next.floor : std::max(upperSum(floor, next.most), next.floor),
          needsFor(next.needs),
          std::max(touches, upperSum(next.touches, -least)),
          std::max(lowerSum(keeps, next.least), next.keeps)};
}

DepthRange StackChange::appliedTo(DepthRange depth) const {
  if (depth.most < needs) return {};
  return {std::max(keeps, lowerSum(std::max(depth.least, needs), least)),
          std::max(upperSum(depth.most, most), floor)};
}

void StackChange::join(const StackChange& other, bool widen) {
  lowerBound(least, other.least, widen, -kUnbounded);
  raiseBound(most, other.most, widen);
  raiseBound(floor, other.floor, widen);
  lowerBound(needs, other.needs, widen, 0);
  raiseBound(touches, other.touches, widen);
  lowerBound(keeps, other.keeps, widen, 0);
}

StackChange changeOf(const Instruction& instruction, const Bytecode& bytecode) {
  const Op op = instruction.op;
  const auto needs = static_cast<ItemCount>(itemsNeededBy(op));
  const ItemCount gain = itemsLeftBy(op) - needs;
  StackChange change{gain, gain, StackChange::kNoFloor, needs, needs};
  const ItemCount reach = op == Op::Copy || op == Op::Slide ? reachOf(instruction, bytecode) : -1;
  if (reach < 0) return change;
  change.touches = upperSum(reach, 1);
  if (op == Op::Slide) {
    change.least = -reach;
    change.most = -std::min(reach, kUnbounded - 1);
    change.floor = 1;
    change.keeps = 1;
  } else if (change.touches < kUnbounded) {
    change.needs = change.touches;
  }
  return change;
}

}  // namespace polyasm::whitespace
