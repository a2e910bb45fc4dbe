// The namespaces of Whitespace assembly. They are declared here because the parser must ask about
// macros and variables to know what follows their names.
#pragma once

#include <string_view>

#include "analysis/syntax/parse_context.h"
#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {

enum class Space : NameSpace {
  /// A local label is defined under its full name: `.l` below `main:` is `main.l`.
  Label,
  /// A use of a local label as it is written, `.l`, in the scope of its parent's members.
  LocalUse,
  /// Another name by which a label is found: `.l` for `main.l`, and `l` for `.l` and `label_l`.
  Alias,
  /// A label's name with letter case and leading zeros taken out, to find near misses.
  Approximation,
  /// Stands in for a very long parent in the full names of its local labels.
  ParentDigest,
  /// Macros, and the names that `define` gives.
  Macro,
  Variable,
  StringVariable,
  /// Has one name, which every instruction that ends the program marks.
  End,
  /// A conditional, which also stands for its first branch. It is a member of the branch around it.
  Conditional,
  /// A later branch, which is a member of its conditional.
  Alternative,
  /// A label's name once more, as a member of the branch that defines it.
  BranchLabel,
  /// A macro's name once more, defined by each call, if the macro can be expanded only once.
  Expansion,
};

/// What a variable holds, or is expected to hold where it is used.
enum class ValueType : uint8_t { Integer, String };

inline Space variableSpace(ValueType type, const Flavour& flavour) {
  return type == ValueType::String && flavour.has(kStringVariables) ? Space::StringVariable
                                                                    : Space::Variable;
}

/// Calls `use` with a variable's name as the flavour compares it, and returns the result.
template <class Use>
auto withVariableKey(std::string_view name, const Flavour& flavour, Use use) {
  return flavour.has(kNamesIgnoreCase) ? use(foldCase(name)) : use(name);
}

}  // namespace polyasm::whitespace
