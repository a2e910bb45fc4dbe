#include <fmt/core.h>

#include <algorithm>

#include "analysis/features/syntax_tree.h"
#include "server/cli/commands.h"
#include "server/cli/json_string.h"
#include "server/cli/user_positions.h"

namespace polyasm {
namespace {

/// Deeper nodes give their depth as a number, or the output would grow with its square.
constexpr uint32_t kMaxIndentedDepth = 100;

}  // namespace

Status printTree(const std::string& path, const ForcedChoice& forced) {
  IncluderScan scan;
  const ReadFile file(path, forced, scan);
  UserPositions positions(file.source().text());
  for (const SyntaxNode& node : syntaxTree(file.ourDocument())) {
    fmt::print("{:{}}", "", 2 * std::min(node.depth, kMaxIndentedDepth));
    if (node.depth > kMaxIndentedDepth) fmt::print("[{}] ", node.depth);
    const UserPosition start = positions.of(node.range.start);
    const UserPosition end = positions.of(node.range.end);
    fmt::print("{} {}:{}-{}:{}", node.kind, start.line, start.column, end.line, end.column);
    for (const Attribute& attribute : node.attributes) {
      fmt::print(" {}={}", attribute.name, jsonString(attribute.value));
    }
    fmt::print("\n");
  }
  return explainStatus(path, file.source().diagnostics());
}

}  // namespace polyasm
