#pragma once

#include <string>

#include "analysis/dump/tree_dump.h"
#include "analysis/frontend.h"
#include "tests/support/reading.h"

namespace polyasm::test::whitespace {

inline constexpr Reading kInferred{"whitespace"};
inline constexpr Reading kGeneric{"whitespace", "generic"};

constexpr Reading as(std::string_view flavour) { return {"whitespace", flavour}; }

/// The statements by their canonical names, each with the text of its operands, between commas.
inline std::string statements(std::string_view text, const Reading& reading = kInferred) {
  std::string shown;
  for (const SyntaxNode& node : syntaxTree(*reading.open(text))) {
    if (node.depth == 1) shown.append(shown.empty() ? "" : ", ").append(node.kind);
    if (node.depth == 2 && !node.attributes.empty()) shown += " " + node.attributes[0].value;
  }
  return shown;
}

inline std::string mode(std::string_view name, std::string_view text) {
  for (const Attribute& each : kInferred.open(text)->frontend().describeFileModes()) {
    if (each.name == name) return each.value;
  }
  return "no such mode";
}

}  // namespace polyasm::test::whitespace
