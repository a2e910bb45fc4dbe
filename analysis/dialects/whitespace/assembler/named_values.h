// Lists the values that definitions give to names, if the options ask for that.
#pragma once

#include <string_view>

#include "analysis/dialects/whitespace/assembler/assembly.h"
#include "analysis/dialects/whitespace/assembler/input_file.h"

namespace polyasm::whitespace {

/// The variable's value must be valid.
void listVariable(Assembly& assembly, InputFile& file, std::string_view name,
                  const Variable& variable);

/// For after `defineMacro`. Only a macro whose body is one literal or one word has a value.
void listMacro(Assembly& assembly, InputFile& file, const SyntaxNode& definition);

}  // namespace polyasm::whitespace
