#include "analysis/dump/tree_dump.h"

#include <utility>

#include "analysis/document.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {

std::vector<DumpedNode> dumpTree(const Document& document) {
  const Frontend& frontend = document.frontend();
  std::vector<DumpedNode> dump{
      {"unit", {{}, document.text().end()}, 0, frontend.describeFileModes()}};
  ReparsedUnit unit = document.reparse(0);
  do {
    for (const auto [node, depth] : unit.tree().namedNodes()) {
      NodeDescription description = frontend.describeNode(unit.tree(), *node);
      dump.push_back({description.name, node->range, depth + 1, std::move(description.attributes)});
    }
  } while (unit.next());
  return dump;
}

}  // namespace polyasm
