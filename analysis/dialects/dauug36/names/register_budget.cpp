#include "analysis/dialects/dauug36/names/register_budget.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

constexpr uint32_t kRegisters = 512;

/// Counts the declarations of kept registers, or else of private ones, from `line` on. Reports the
/// first for which there is no `room`.
void reportFirstPast(const Document& document, uint32_t line, uint32_t room, bool kept,
                     const std::string& message, std::vector<Diagnostic>& found) {
  const NameIndex& names = document.names();
  for (uint32_t seen = 0; seen <= room && line < document.lines().lineCount(); ++line) {
    names.forEachInLine(document.lines().at(line).firstOccurrence, [&](OccurrenceId id) {
      const NameEntry& entry = names[names[id].name];
      const bool counts = entry.isIn(Space::Register) && entry.first(Role::Definition) == id &&
                          entry.has(Role::Annotation) == kept;
      if (!counts || seen++ != room) return;
      found.push_back(
          {document.rangeOf(names[id]), Severity::Warning, Code::TooManyRegisters, message});
    });
  }
}

}  // namespace

void RegisterBudget::count(const NameEntry& entry, RoleSet roles, int weight) {
  if (!entry.isIn(Space::Register) || !roles.has(Role::Definition)) return;
  if (roles.has(Role::Annotation)) {
    kept_ += weight;
    return;
  }
  const uint32_t scope = entry.scope.number();
  if (scope >= private_.size()) private_.resize(scope + 1);
  private_[scope] += weight;
  mostPrivate_ = std::max(mostPrivate_, private_[scope]);
}

void RegisterBudget::checkFile(const Document& document, std::vector<Diagnostic>& found) const {
  if (kept_ > kRegisters) {
    reportFirstPast(
        document, 0, kRegisters, true,
        fmt::format("{} registers are kept, but a program has only {}", kept_, kRegisters), found);
    return;
  }
  if (kept_ + mostPrivate_ <= kRegisters) return;
  mostPrivate_ = std::ranges::max(private_);
  for (uint32_t scope = 0; scope < private_.size(); ++scope) {
    if (kept_ + private_[scope] <= kRegisters) continue;
    const Occurrence* header = headerOf(ScopeId::opened(scope), document.names());
    reportFirstPast(document, header == nullptr ? 0 : document.rangeOf(*header).start.line,
                    kRegisters - kept_, false,
                    fmt::format("this scope needs {} registers, counting the program's {} kept "
                                "ones, but there are only {}",
                                kept_ + private_[scope], kept_, kRegisters),
                    found);
  }
}

}  // namespace polyasm::dauug36
