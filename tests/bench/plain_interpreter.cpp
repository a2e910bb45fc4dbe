#include "tests/bench/plain_interpreter.h"

#include <cstdlib>
#include <memory>
#include <vector>

namespace polyasm::bench {
namespace {

using whitespace::LabelId;
using whitespace::Op;

struct PlainInstruction {
  Op op;
  /// A number, or the index of a target.
  int64_t operand;
};

std::vector<PlainInstruction> resolveLabels(const whitespace::Bytecode& bytecode) {
  std::vector<int64_t> places(bytecode.labelCount);
  int64_t count = 0;
  for (const auto& [op, operand] : bytecode.instructions) {
    if (op == Op::Label) {
      places[static_cast<size_t>(std::get<LabelId>(operand))] = count;
    } else {
      ++count;
    }
  }
  std::vector<PlainInstruction> code;
  for (const auto& [op, operand] : bytecode.instructions) {
    if (op == Op::Label) continue;
    code.push_back({op, 0});
    if (const auto* number = std::get_if<int64_t>(&operand)) code.back().operand = *number;
    if (const auto* label = std::get_if<LabelId>(&operand))
      code.back().operand = places[static_cast<size_t>(*label)];
  }
  code.push_back({Op::End, 0});
  return code;
}

/// Zeroed, and yet no page costs anything until it is used.
template <class Item>
auto largeArray() {
  constexpr size_t kItems = size_t{1} << 24U;
  return std::unique_ptr<Item, void (*)(void*)>(
      static_cast<Item*>(std::calloc(kItems, sizeof(Item))), std::free);
}

}  // namespace

std::string interpretPlainly(const whitespace::Bytecode& bytecode) {
  const std::vector<PlainInstruction> program = resolveLabels(bytecode);
  const auto stackArray = largeArray<int64_t>();
  const auto heapArray = largeArray<int64_t>();
  const auto callArray = largeArray<int64_t>();
  const PlainInstruction* const code = program.data();
  const PlainInstruction* next = code;
  int64_t* const heap = heapArray.get();
  int64_t* top = stackArray.get();
  int64_t* calls = callArray.get();
  std::string output;
  for (;;) {
    const PlainInstruction& now = *next++;
    // clang-format off
    switch (now.op) {
      case Op::Push: *++top = now.operand; break;
      case Op::Dup: top[1] = top[0]; ++top; break;
      case Op::Copy: top[1] = top[-now.operand]; ++top; break;
      case Op::Swap: { const int64_t first = top[0]; top[0] = top[-1]; top[-1] = first; break; }
      case Op::Drop: --top; break;
      case Op::Slide: top[-now.operand] = top[0]; top -= now.operand; break;
      case Op::Add: top[-1] += top[0]; --top; break;
      case Op::Sub: top[-1] -= top[0]; --top; break;
      case Op::Mul: top[-1] *= top[0]; --top; break;
      case Op::Div: top[-1] /= top[0]; --top; break;
      case Op::Mod: top[-1] %= top[0]; --top; break;
      case Op::Store: heap[top[-1]] = top[0]; top -= 2; break;
      case Op::Retrieve: top[0] = heap[top[0]]; break;
      case Op::Call: *calls++ = next - code; next = code + now.operand; break;
      case Op::Jmp: next = code + now.operand; break;
      case Op::Jz: if (*top-- == 0) next = code + now.operand; break;
      case Op::Jn: if (*top-- < 0) next = code + now.operand; break;
      case Op::Ret: next = code + *--calls; break;
      case Op::Printc: output += static_cast<char>(*top--); break;
      case Op::Printi: output += std::to_string(*top--); break;
      case Op::End: return output;
      default: __builtin_unreachable();
    }
    // clang-format on
  }
}

}  // namespace polyasm::bench
