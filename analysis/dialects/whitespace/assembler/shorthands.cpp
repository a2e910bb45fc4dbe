#include "analysis/dialects/whitespace/assembler/shorthands.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace polyasm::whitespace {
namespace {

struct LibraryOperator {
  std::string_view spelling;
  std::string_view routine;
};

constexpr auto kLibraryOperators = std::to_array<LibraryOperator>({
    {"&&", "bool.and"},
    {"||", "bool.or"},
    {"!", "bool.not"},
    {"!!", "bool.cast"},
    {"=", "bool.is_eq"},
    {"!=", "bool.is_ne"},
    {"<", "bool.is_lt"},
    {">", "bool.is_gt"},
    {"<=", "bool.is_le"},
    {">=", "bool.is_ge"},
    {"pos?", "bool.is_pos"},
    {"neg?", "bool.is_neg"},
    {"&", "int.and"},
    {"|", "int.or"},
    {"&~", "int.andnot"},
    {"<<", "int.shl"},
    {">>", "int.shr"},
    {"**", "math.exp"},
});

void emitWith(Emitter& emitter, int64_t operand, Op op) {
  emitter.emit(Op::Push, operand);
  emitter.emit(op);
}

}  // namespace

void emitPushes(Emitter& emitter, std::u32string_view text) {
  for (size_t left = text.size(); left > 0; --left) emitter.emit(Op::Push, int64_t{text[left - 1]});
}

void emitPrints(Emitter& emitter, std::u32string_view text) {
  for (const char32_t character : text) emitWith(emitter, character, Op::Printc);
}

void emitStores(Emitter& emitter, std::u32string_view text) {
  for (const char32_t character : text) {
    emitter.emit(Op::Dup);
    emitWith(emitter, character, Op::Store);
    emitWith(emitter, 1, Op::Add);
  }
  emitter.emit(Op::Drop);
}

void emitTest(Emitter& emitter, const Number& number) {
  emitter.emit(Op::Dup);
  emitter.emit(Op::Push, number);
  emitter.emit(Op::Sub);
}

void emitSignJump(Assembly& assembly, Op op, LabelId target, const FlavourRules& rules) {
  Emitter& emitter = assembly.emitter;
  if (op == Op::Jnonzero || op == Op::Jnonneg) {
    const LabelId otherwise = assembly.labels.addFresh();
    emitter.emit(op == Op::Jnonzero ? Op::Jz : Op::Jn, otherwise);
    emitter.emit(Op::Jmp, target);
    return emitter.emit(Op::Label, otherwise);
  }
  if (rules.testsSignByArithmetic) {
    emitter.emit(Op::Push, op == Op::Jpos ? 0 : 1);
    if (op == Op::Jpos) emitter.emit(Op::Swap);
    emitter.emit(Op::Sub);
    return emitter.emit(Op::Jn, target);
  }

  const LabelId notPositive = assembly.labels.addFresh();
  for (const Op test : {Op::Jn, Op::Jz}) {
    emitter.emit(Op::Dup);
    emitter.emit(test, notPositive);
  }
  const LabelId otherwise = op == Op::Jpos ? notPositive : assembly.labels.addFresh();
  if (op == Op::Jnonpos) {
    emitter.emit(Op::Jmp, otherwise);
    emitter.emit(Op::Label, notPositive);
  }
  emitter.emit(Op::Drop);
  emitter.emit(Op::Jmp, target);
  emitter.emit(Op::Label, otherwise);
  emitter.emit(Op::Drop);
}

void emitComparingJump(Emitter& emitter, std::string_view spelling, LabelId target) {
  if (spelling.starts_with("j>")) emitter.emit(Op::Swap);
  if (spelling == "j<=" || spelling == "j>=") emitWith(emitter, 1, Op::Add);
  // Both 0 and -1 mean the end of input.
  if (spelling == "jeof") emitter.emit(Op::Push, 1);
  emitter.emit(Op::Sub);
  emitter.emit(spelling == "j=" ? Op::Jz : Op::Jn, target);
}

void emitOperator(Assembly& assembly, const InputFile& file, std::string_view spelling) {
  Emitter& emitter = assembly.emitter;
  if (spelling == "~") emitWith(emitter, 1, Op::Add);
  if (spelling == "~" || spelling == "neg") return emitWith(emitter, -1, Op::Mul);
  const auto* found = std::ranges::find(kLibraryOperators, spelling, &LibraryOperator::spelling);
  assert(found != kLibraryOperators.end());
  emitter.emit(Op::Call, assembly.labels.use({found->routine, emitter.statement(), file.modes()},
                                             *file.labelScope));
}

}  // namespace polyasm::whitespace
