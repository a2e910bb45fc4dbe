// The instructions that each shorthand stands for, once its operands are known.
#pragma once

#include <string_view>

#include "analysis/dialects/whitespace/assembler/assembly.h"
#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

/// Leaves the first character on top.
void emitPushes(Emitter& emitter, std::u32string_view text);
void emitPrints(Emitter& emitter, std::u32string_view text);
/// Takes the first address from the stack.
void emitStores(Emitter& emitter, std::u32string_view text);

void emitTest(Emitter& emitter, const Number& number);

/// `op` is `Jpos`, `Jnonzero`, `Jnonpos` or `Jnonneg`.
void emitSignJump(Assembly& assembly, Op op, LabelId target, const FlavourRules& rules);
/// `spelling` is one of those of `Op::Jcompare`.
void emitComparingJump(Emitter& emitter, std::string_view spelling, LabelId target);
/// `spelling` is one of those of `Op::Operator`.
void emitOperator(Assembly& assembly, const InputFile& file, std::string_view spelling);

}  // namespace polyasm::whitespace
