#include "analysis/dialects/nuvm/recovery/lost_procedures.h"

#include <set>

#include "analysis/dialects/nuvm/names/name_model.h"

namespace polyasm::nuvm {

void excuseLocalsOfLostProcedures(const Document& document, std::vector<Diagnostic>& found) {
  const NameIndex& names = document.names();
  const Occurrence* constants = names.definitionOf(names.find(partKey(Operation::Constants)));
  const Occurrence* code = names.definitionOf(names.find(partKey(Operation::Code)));
  if (constants == nullptr || code == nullptr) return;
  const Range part{document.rangeOf(*constants).end, document.rangeOf(*code).start};
  bool damaged = false;
  std::set<Position> unusedLabels;
  for (const Diagnostic& each : found) {
    damaged = damaged || (each.severity == Severity::Error && part.holds(each.range.start));
    if (each.code == Code::UnusedLabel) unusedLabels.insert(each.range.start);
  }
  if (!damaged || unusedLabels.empty()) return;

  std::erase_if(found, [&](const Diagnostic& each) {
    if (each.code != Code::UndeclaredRegister) return false;
    const NameEntry& local = names[document.occurrenceAt(each.range.start)->name];
    const Occurrence* start =
        local.isIn(Space::Local) ? names.definitionOf(local.scope.owner()) : nullptr;
    if (start == nullptr) return false;
    const auto label = unusedLabels.upper_bound(document.rangeOf(*start).start);
    return label != unusedLabels.end() && *label < each.range.start;
  });
}

}  // namespace polyasm::nuvm
