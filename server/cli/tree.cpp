#include <fmt/core.h>

#include <algorithm>

#include "analysis/dump/tree_xml.h"
#include "server/cli/commands.h"
#include "server/cli/json_string.h"
#include "server/cli/output.h"
#include "server/cli/user_positions.h"

namespace polyasm {
namespace {

void printLines(const std::vector<DumpedNode>& tree, const SourceText& text) {
  UserPositions positions(text);
  for (const DumpedNode& node : tree) {
    printOut("{:{}}", "", 2 * std::min(node.depth, kMaxIndentedDepth));
    if (node.depth > kMaxIndentedDepth) printOut("[{}] ", node.depth);
    const UserPosition start = positions.of(node.range.start);
    const UserPosition end = positions.of(node.range.end);
    printOut("{} {}:{}-{}:{}", node.name, start.line, start.column, end.line, end.column);
    for (const Attribute& attribute : node.attributes) {
      printOut(" {}={}", attribute.name, jsonString(attribute.value));
    }
    printOut("\n");
  }
}

}  // namespace

Status printTree(const std::string& path, const ForcedChoice& forced, bool xml) {
  const auto index = indexFor({path}, forced);
  const ReadFile file = FileReader(forced, index.get()).read(path);
  const Status configured = file.explainConfiguration();
  const std::vector<DumpedNode> tree = dumpTree(file.ourDocument());
  if (xml) {
    printOut("{}", toXml(tree));
  } else {
    printLines(tree, file.source().text());
  }
  return std::max(configured, explainStatus(path, file.source().diagnostics()));
}

}  // namespace polyasm
