#include "analysis/dialects/whitespace/assembler/named_values.h"

#include <string>
#include <utility>

#include "analysis/dialects/whitespace/assembler/operand_values.h"

namespace polyasm::whitespace {

void listVariable(Assembly& assembly, InputFile& file, std::string_view name,
                  const Variable& variable) {
  if (!assembly.options.listsValues) return;
  OperandValues values(file, assembly.definitions, assembly.emitter);
  NamedValue named{.name = name, .anyCase = variable.anyCase};
  if (variable.type == ValueType::String) {
    named.form = NamedValue::Form::String;
    for (const char32_t character : values.textOf(variable.value))
      appendUtf8(named.text, character);
  } else if (const Number number = values.numberOf(variable.value);
             std::holds_alternative<int64_t>(number.value)) {
    named.text = std::to_string(std::get<int64_t>(number.value));
  } else {
    const auto decimal = exactValue(readInteger(variable.value.text, file.reader.flavour().traits));
    if (!decimal) return;
    named.text = *decimal;
  }
  assembly.emitter.listValue(std::move(named));
}

void listMacro(Assembly& assembly, InputFile& file, const SyntaxNode& definition) {
  if (!assembly.options.listsValues) return;
  const SyntaxTree& tree = file.reader.tree();
  const std::string_view name = tree.tokenOf(tree.childrenOf(definition).front()).text;
  const Macro& macro = *assembly.definitions.macroNamed(name);
  if (macro.parameters > 0 || macro.body.size() != 1) return;
  const MovedToken& token = macro.body.front().token;
  const auto listAs = [&](ValueType type, Node kind) {
    listVariable(assembly, file, name, {type, {kind, token.text, token.place}});
  };
  try {
    switch (static_cast<Kind>(token.kind)) {
      case Kind::Number: return listAs(ValueType::Integer, Node::Number);
      case Kind::Character: return listAs(ValueType::Integer, Node::Character);
      case Kind::String: return listAs(ValueType::String, Node::String);
      case Kind::Word:
        return assembly.emitter.listValue(
            {name, NamedValue::Form::OtherName, std::string(token.text)});
      default: return;
    }
  } catch (const Finding&) {
    // A bad literal in a macro is a mistake only where the macro is used.
  }
}

}  // namespace polyasm::whitespace
