#include "analysis/dialects/whitespace/assembler/definitions.h"

#include <utility>

namespace polyasm::whitespace {

const Macro* Definitions::macroNamed(std::string_view name) const {
  if (macros_.empty()) return nullptr;
  const auto found = macros_.find(name);
  return found == macros_.end() ? nullptr : &found->second;
}

/// Another file of the program may be in a flavour that stores its variables in another way, so the
/// other namespace and the folded name are tried too.
const Variable* Definitions::findVariable(Space space, std::string_view key) const {
  if (variables_.empty() && stringVariables_.empty()) return nullptr;
  const bool strings = space == Space::StringVariable;
  for (const Variables* table :
       {strings ? &stringVariables_ : &variables_, strings ? &variables_ : &stringVariables_}) {
    if (const auto exact = table->find(key); exact != table->end()) return &exact->second;
    const auto folded = table->find(foldCase(key));
    if (folded != table->end() && folded->second.anyCase) return &folded->second;
  }
  return nullptr;
}

const Variable* Definitions::variableNamed(std::string_view name, ValueType type,
                                           const Flavour& flavour) const {
  return withVariableKey(name, flavour, [&](std::string_view key) {
    return findVariable(variableSpace(type, flavour), key);
  });
}

void Definitions::define(std::string_view name, Macro macro) {
  macros_.insert_or_assign(name, std::move(macro));
}

void Definitions::define(std::string_view name, const Variable& variable, const Flavour& flavour) {
  const bool apart = variableSpace(variable.type, flavour) == Space::StringVariable;
  withVariableKey(name, flavour, [&](std::string_view key) {
    (apart ? stringVariables_ : variables_).insert_or_assign(std::string(key), variable);
  });
}

int64_t Definitions::addressOf(std::string_view name) {
  return addresses_.try_emplace(name, std::ssize(addresses_)).first->second;
}

Payload Definitions::ask(const TokenView& /*token*/, NameSpace space, std::string_view name) {
  const auto own = static_cast<Space>(space);
  if (own != Space::Macro && findVariable(own, name) != nullptr)
    return Signature(Signature::Form::Value);
  const Macro* macro = macroNamed(name);
  return macro == nullptr ? Signature() : macro->signature;
}

}  // namespace polyasm::whitespace
