#pragma once

#include <cstdint>

namespace polyasm {

/// What a token means where it stands. Tokens with `None` are left to the editor's own colours.
enum class Style : uint8_t {
  None,
  Comment,
  String,
  Number,
  Operator,
  Instruction,
  Directive,  ///< Speaks to the assembler and makes no code.
  Type,
  Flag,  ///< One of a fixed set of names, such as a processor flag.
  Scope,
  ScopeDefinition,
  Label,
  LabelDefinition,
  Variable,
  VariableDefinition,
  VariableWrite,
  Constant,
  ConstantDefinition,
  Keyword,
  Macro,
  MacroDefinition,
  Function,
  FunctionDefinition,
  Builtin,
  Parameter,
  ParameterDefinition,
  Property,
  Documentation,
  Regex,
};

}  // namespace polyasm
