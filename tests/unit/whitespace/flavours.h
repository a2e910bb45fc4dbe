// What the tests of Whitespace assembly share.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "analysis/dump/tree_dump.h"
#include "analysis/frontend.h"
#include "tests/support/reading.h"

namespace polyasm::test::wsa {

inline constexpr Reading kInferred{"whitespace"};
inline constexpr Reading kGeneric{"whitespace", "generic"};

constexpr Reading as(std::string_view flavour) { return {"whitespace", flavour}; }

/// A program that is written as an indented raw string: drops the first line break, and the indent
/// that all lines share.
inline std::string program(std::string_view raw) {
  size_t margin = raw.size();
  for (size_t at = raw.find('\n'); at != std::string_view::npos; at = raw.find('\n', at + 1)) {
    const size_t code = raw.find_first_not_of(' ', at + 1);
    if (code != std::string_view::npos && raw[code] != '\n')
      margin = std::min(margin, code - at - 1);
  }
  std::string text;
  for (size_t at = 0; at < raw.size();) {
    const std::string_view line = raw.substr(at + 1, raw.find('\n', at + 1) - at - 1);
    text.append(at == 0 ? "" : "\n").append(line.substr(std::min(margin, line.size())));
    at += line.size() + 1;
  }
  return text;
}

/// The statements by their canonical names, each with the text of its operands, between commas.
inline std::string statements(std::string_view text, const Reading& reading = kInferred) {
  std::string shown;
  for (const DumpedNode& node : dumpTree(*reading.open(text))) {
    if (node.depth == 1) shown.append(shown.empty() ? "" : ", ").append(node.name);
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

}  // namespace polyasm::test::wsa
