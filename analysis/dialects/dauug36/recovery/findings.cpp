#include "analysis/dialects/dauug36/recovery/findings.h"

#include <set>

#include "lexer/dialects/dauug36/lexer.h"

namespace polyasm::dauug36 {
namespace {

bool isOutsideComments(const TokenView& token) {
  return !token.is(Kind::LineComment, Kind::ParenthesisComment);
}

}  // namespace

Findings::Findings(const Document& in, std::vector<Diagnostic>& found)
    : document(in), names(in.names()), all(found), code(in.text(), isOutsideComments) {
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
    if (each.severity == Severity::Warning && each.code != Code::NonAsciiComment &&
        causesOfErrors_.erase(each.range.start.line) > 0)
      each.severity = Severity::Error;
  }
}

void Findings::withdraw(Diagnostic& consequence, uint32_t cause) {
  if (consequence.severity == Severity::Error) causesOfErrors_.insert(cause);
  consequence.code = Code::None;
}

const NameEntry* Findings::entryOf(const Diagnostic& diagnostic) const {
  const auto found = faulted_.find(diagnostic.range.start);
  if (found == faulted_.end() || found->second->code != diagnostic.code) return nullptr;
  return &names[found->second->name];
}

ScopeId Findings::scopeAt(uint32_t line) const {
  return document.lines().at(line).endState.as<ScopeBody>().scope;
}

bool Findings::has(const NameKey& key, Role role) const {
  const NameId id = names.find(key);
  return id != NameId::None && names[id].has(role);
}

}  // namespace polyasm::dauug36
