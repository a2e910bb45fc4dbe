#include "tests/support/assembling.h"

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "lexer/support/integer.h"

namespace polyasm::test {

using whitespace::Bytecode;
using whitespace::Instruction;
using whitespace::LabelId;
using whitespace::Op;

std::string listingOf(const Bytecode& bytecode) {
  std::map<LabelId, size_t> labels;
  std::string listing;
  for (const auto& [op, operand] : bytecode.instructions) {
    listing.append(listing.empty() ? "" : " ").append(operationOf(op).name);
    if (const auto* label = std::get_if<LabelId>(&operand)) {
      listing += " L" + std::to_string(labels.try_emplace(*label, labels.size()).first->second);
    } else if (const auto* number = std::get_if<int64_t>(&operand)) {
      listing += " " + std::to_string(*number);
    } else if (const auto* id = std::get_if<whitespace::BigNumberId>(&operand)) {
      const whitespace::BigNumber& big = bytecode.bigNumbers.at(static_cast<size_t>(*id));
      listing += " " + exactDecimal(big.negative, big.bits, 2).value();
    }
  }
  return listing + (bytecode.hasUndecodableTail ? " ?" : "");
}

std::string essenceOf(Bytecode bytecode) {
  std::set<LabelId> used;
  for (const auto& [op, operand] : bytecode.instructions) {
    if (const auto* label = std::get_if<LabelId>(&operand); label != nullptr && op != Op::Label)
      used.insert(*label);
  }
  std::vector<Instruction> kept;
  std::map<LabelId, LabelId> merged;
  for (const Instruction& each : bytecode.instructions) {
    const bool defines = each.op == Op::Label;
    if (defines && !used.contains(std::get<LabelId>(each.operand))) continue;
    if (defines && !kept.empty() && kept.back().op == Op::Label) {
      merged[std::get<LabelId>(each.operand)] = std::get<LabelId>(kept.back().operand);
    } else {
      kept.push_back(each);
    }
  }
  for (Instruction& each : kept) {
    if (auto* label = std::get_if<LabelId>(&each.operand); label && merged.contains(*label))
      *label = merged[*label];
  }
  while (!kept.empty() && kept.back().op == Op::End) kept.pop_back();
  bytecode.instructions = std::move(kept);
  return listingOf(bytecode);
}

Bytecode withoutUnreachableCode(Bytecode bytecode) {
  const std::vector<Instruction> all = std::exchange(bytecode.instructions, {});
  std::map<LabelId, size_t> places;
  for (size_t index = 0; index < all.size(); ++index) {
    if (all[index].op == Op::Label) places.emplace(std::get<LabelId>(all[index].operand), index);
  }
  std::set<size_t> reached;
  for (std::vector<size_t> due{0}; !due.empty();) {
    const size_t index = due.back();
    due.pop_back();
    if (index == all.size() || !reached.insert(index).second) continue;
    const auto& [op, operand] = all[index];
    if (const auto* label = std::get_if<LabelId>(&operand); label && places.contains(*label))
      due.push_back(places[*label]);
    if (op != Op::Jmp && op != Op::Ret && op != Op::End) due.push_back(index + 1);
  }
  for (const size_t index : reached) bytecode.instructions.push_back(all[index]);
  return bytecode;
}

}  // namespace polyasm::test
