// What the tests of Monogram share.
#pragma once

#include <string>

#include "analysis/dump/tree_dump.h"
#include "tests/support/reading.h"

namespace polyasm::test::monogram {

inline constexpr Reading kMonogram{"monogram"};

/// The tree in short, such as `(+ a (apply f (arguments 1)))`. A node is shown by its name, keyword
/// or value, or else by its kind.
inline std::string shape(std::string_view text) {
  const auto tree = dumpTree(*kMonogram.open(text));
  std::string shown;
  for (size_t i = 1; i < tree.size(); ++i) {
    std::string label(tree[i].name);
    for (const auto& [name, value] : tree[i].attributes) {
      if (name == "name" || name == "keyword" || name == "value") label = value;
    }
    const uint32_t next = i + 1 < tree.size() ? tree[i + 1].depth : 1;
    shown += (i > 1 ? " " : "") + std::string(next > tree[i].depth ? "(" : "") + label;
    if (next < tree[i].depth) shown.append(tree[i].depth - next, ')');
  }
  return shown;
}

}  // namespace polyasm::test::monogram
