#include "tests/support/spoiled_jumps.h"

#include <algorithm>

#include "analysis/dump/tree_dump.h"
#include "analysis/ide/definition.h"

namespace polyasm::test {

Spoiling spoilOneJump(OnDisk& file) {
  for (const DumpedNode& node : dumpTree(*file.document())) {
    if (node.name != "target" || !definition(*file.document(), node.range.end)) continue;
    const size_t before = file.diagnostics(Severity::Warning).size();
    const Position end =
        file.document()->nameRangeOf(*file.document()->occurrenceAt(node.range.end)).end;
    file.edit({end, end}, "987");
    const auto after = file.diagnostics(Severity::Warning);
    const bool there = std::ranges::any_of(after, [&](const Diagnostic& each) {
      return each.code == Code::UndefinedLabel && each.range.start == node.range.start;
    });
    return there && after.size() == before + 1 ? Spoiling::Reported : Spoiling::NotReported;
  }
  return Spoiling::NoJump;
}

}  // namespace polyasm::test
