// Turns one statement into plain instructions. docs/running.md lists what each shorthand becomes.
#pragma once

#include "analysis/dialects/whitespace/assembler/assembly.h"
#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

/// `statement` is the `Instruction` or `LabelDefinition` that was just parsed, with no macro left
/// among its operands. Throws a `Finding`.
void lowerInstruction(Assembly& assembly, InputFile& file, const SyntaxNode& statement);

}  // namespace polyasm::whitespace
