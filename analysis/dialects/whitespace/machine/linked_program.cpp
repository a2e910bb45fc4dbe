#include "analysis/dialects/whitespace/machine/linked_program.h"

#include <algorithm>

namespace polyasm::whitespace {
namespace {

std::vector<CodeAddress> placeLabels(const Bytecode& bytecode) {
  std::vector<CodeAddress> places(bytecode.labelCount, kUndefinedTarget);
  CodeAddress next = 0;
  for (const auto& [op, operand] : bytecode.instructions) {
    if (op == Op::Label) {
      CodeAddress& place = places[static_cast<size_t>(std::get<LabelId>(operand))];
      place = std::min(place, next);
    } else {
      ++next;
    }
  }
  return places;
}

}  // namespace

LinkedProgram link(const Bytecode& bytecode, BigIntegers& integers) {
  const std::vector<CodeAddress> places = placeLabels(bytecode);
  std::vector<Value> bigNumbers;
  bigNumbers.reserve(bytecode.bigNumbers.size());
  for (const BigNumber& number : bytecode.bigNumbers)
    bigNumbers.push_back(integers.valueOf(number));

  LinkedProgram program{.hasUndecodableTail = bytecode.hasUndecodableTail};
  const auto count = static_cast<uint32_t>(bytecode.instructions.size());
  program.instructions.reserve(count);
  for (uint32_t index = 0; index < count; ++index) {
    const auto& [op, operand] = bytecode.instructions[index];
    if (op == Op::Label) continue;
    program.origins.push_back(index);
    LinkedInstruction& linked = program.instructions.emplace_back(LinkedInstruction{op});
    if (const auto* label = std::get_if<LabelId>(&operand)) {
      linked.target = places[static_cast<size_t>(*label)];
    } else if (const auto* number = std::get_if<int64_t>(&operand)) {
      linked.number = integers.valueOf(*number);
    } else if (const auto* big = std::get_if<BigNumberId>(&operand)) {
      linked.number = bigNumbers[static_cast<size_t>(*big)];
    }
  }
  program.origins.push_back(count);
  return program;
}

}  // namespace polyasm::whitespace
