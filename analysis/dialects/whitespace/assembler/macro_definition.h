// Makes a macro of the statement that defines it.
#pragma once

#include "analysis/dialects/whitespace/assembler/definitions.h"

namespace polyasm::whitespace {

/// `statement` is the `MacroDefinition` or `TextDefinition` that was just parsed, and has no
/// mistake outside its body. The body is only text until it is expanded. Throws a `Finding`.
void defineMacro(StatementReader& reader, const SyntaxNode& statement, Definitions& definitions);

}  // namespace polyasm::whitespace
