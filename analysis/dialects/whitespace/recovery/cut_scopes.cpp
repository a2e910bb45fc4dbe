#include "analysis/dialects/whitespace/recovery/cut_scopes.h"

#include <algorithm>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/names/payloads.h"

namespace polyasm::whitespace {
namespace {

constexpr uint32_t kMostLinesOfScope = 300;
/// A file with more of such uses has another fault than a slip.
constexpr size_t kMostUsesTraced = 64;

/// The one parent that lies between a use and the nearest local label of its name, above or below.
/// Null if there is no such label, or there are more parents.
const Occurrence* parentBetween(const Document& document, uint32_t use, std::string_view name,
                                bool below) {
  std::vector<const Occurrence*> parents;
  bool found = false;
  const uint32_t lines = below ? document.text().lineCount() - use - 1 : use;
  for (uint32_t step = 1;
       step <= std::min(lines, kMostLinesOfScope) && !found && parents.size() < 2; ++step) {
    document.forEachOccurrenceOn(below ? use + step : use - step, [&](const Occurrence& each) {
      const NameEntry& entry = document.names()[each.name];
      if (each.role != Role::Definition || !entry.isIn(Space::Label)) return;
      const auto label = each.payload.as<DefinedLabel>();
      if (!label.local && !label.inMacro) parents.push_back(&each);
      found = found || (label.local && entry.text().ends_with(name));
    });
  }
  return found && parents.size() == 1 ? parents.front() : nullptr;
}

void traceUse(Findings& findings, const std::set<uint32_t>& damaged, Diagnostic& use,
              std::string_view name) {
  const Document& document = findings.document;
  for (const bool below : {true, false}) {
    const Occurrence* parent = parentBetween(document, use.range.start.line, name, below);
    if (parent == nullptr) continue;
    const Range place = document.rangeOf(*parent);
    if (damaged.contains(place.start.line)) return findings.withdraw(use, place.start.line);
    if (findings.names[parent->name].isUsed()) continue;
    use.related.push_back(
        {place, quote(document.text().slice(place)) +
                    " is never used, and has no dot, so it starts another scope"});
  }
}

/// A damaged line between the two definitions may have been meant to start a scope.
void traceDuplicate(Findings& findings, const std::set<uint32_t>& damaged, Diagnostic& second) {
  if (second.related.empty() || !second.related.front().path.empty()) return;
  const auto cause = damaged.upper_bound(second.related.front().range.start.line);
  if (cause != damaged.end() && *cause < second.range.start.line &&
      findings.code[*cause].size() <= 2)
    findings.withdraw(second, *cause);
}

}  // namespace

void traceCutScopes(Findings& findings, const std::set<uint32_t>& damaged) {
  size_t traced = 0;
  for (Diagnostic& each : findings.all) {
    const NameEntry* entry = findings.entryOf(each);
    if (entry == nullptr) continue;
    if (entry->isIn(Space::LocalUse) && ++traced <= kMostUsesTraced) {
      traceUse(findings, damaged, each, entry->text());
    } else if (each.code == Code::DuplicateLabel && entry->isIn(Space::Label) &&
               findings.names[entry->first(Role::Definition)].payload.as<DefinedLabel>().local) {
      traceDuplicate(findings, damaged, each);
    }
  }
}

}  // namespace polyasm::whitespace
