// The named facts that `polyasm tokens` and `polyasm tree` print. They are for display only.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace polyasm {

/// A named fact about a token or a node of the syntax tree.
struct Attribute {
  std::string_view name;
  std::string value;
};

using Attributes = std::vector<Attribute>;

/// Empty if there is none of that name.
inline std::string_view valueOf(const Attributes& attributes, std::string_view name) {
  for (const Attribute& each : attributes) {
    if (each.name == name) return each.value;
  }
  return {};
}

}  // namespace polyasm
