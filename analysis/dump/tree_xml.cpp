#include "analysis/dump/tree_xml.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "lexer/support/unicode.h"

namespace polyasm {
namespace {

void appendEscaped(std::string& xml, std::string_view text) {
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    const char32_t code = character.value;
    // XML has no way at all to write these.
    const bool forbidden = !character.valid || code == 0xFFFE || code == 0xFFFF ||
                           (code < U' ' && code != U'\t' && code != U'\n' && code != U'\r');
    switch (code) {
      case U'<': xml += "&lt;"; break;
      case U'>': xml += "&gt;"; break;
      case U'&': xml += "&amp;"; break;
      case U'"': xml += "&quot;"; break;
      default:
        if (forbidden || !isVisible(code)) {
          xml += fmt::format("&#x{:X};",
                             static_cast<uint32_t>(forbidden ? kReplacementCharacter : code));
        } else {
          xml += text.substr(0, character.bytes);
        }
    }
    text.remove_prefix(character.bytes);
  }
}

}  // namespace

std::string toXml(std::span<const DumpedNode> tree) {
  std::string xml;
  std::vector<std::string_view> open;
  const auto indent = [&] {
    xml.append(2 * std::min<size_t>(open.size(), kMaxIndentedDepth), ' ');
  };
  for (const DumpedNode& node : tree) {
    indent();
    xml.append("<").append(node.name);
    for (const auto& [name, value] : node.attributes) {
      xml.append(" ").append(name) += "=\"";
      appendEscaped(xml, value);
      xml += '"';
    }
    const uint32_t nextDepth = &node == &tree.back() ? 0 : (&node + 1)->depth;
    xml += nextDepth > node.depth ? ">\n" : " />\n";
    if (nextDepth > node.depth) open.push_back(node.name);
    while (open.size() > nextDepth) {
      const std::string_view kind = open.back();
      open.pop_back();
      indent();
      xml += fmt::format("</{}>\n", kind);
    }
  }
  return xml;
}

}  // namespace polyasm
