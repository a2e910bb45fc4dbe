#include "analysis/dialects/common/names/findings.h"

#include <set>

namespace polyasm {

Findings::Findings(const Document& in, std::vector<Diagnostic>& found, CodeLines::IsCode isCode)
    : document(in), names(in.names()), all(found), code(in.text(), isCode) {
  std::set<uint32_t> lines;
  for (const Diagnostic& each : all) {
    if (each.severity <= Severity::Warning) lines.insert(each.range.start.line);
  }
  for (const uint32_t line : lines) {
    document.forEachOccurrenceOn(line, [&](const Occurrence& each) {
      if (each.code != Code::None && each.severity <= Severity::Warning)
        faulted_.emplace(document.rangeOf(each).start, &each);
    });
  }
}

Findings::~Findings() {
  std::erase_if(all, [](const Diagnostic& each) { return each.code == Code::None; });
  for (Diagnostic& each : all) {
    if (each.severity != Severity::Warning || each.code == Code::NonAsciiComment) continue;
    if (const auto cause = causesOfErrors_.extract(each.range.start.line)) {
      each.severity = Severity::Error;
      each.withdrawnError = cause.mapped();
    }
  }
}

void Findings::withdraw(Diagnostic& consequence, uint32_t cause) {
  if (consequence.severity == Severity::Error) causesOfErrors_.emplace(cause, consequence.code);
  consequence.code = Code::None;
}

const NameEntry* Findings::entryOf(const Diagnostic& diagnostic) const {
  const auto found = faulted_.find(diagnostic.range.start);
  if (found == faulted_.end() || found->second->code != diagnostic.code) return nullptr;
  return &names[found->second->name];
}

bool Findings::has(const NameKey& key, Role role) const {
  const NameId id = names.find(key);
  return id != NameId::None && names[id].has(role);
}

}  // namespace polyasm
