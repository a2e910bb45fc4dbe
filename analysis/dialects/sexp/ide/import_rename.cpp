#include "analysis/dialects/sexp/ide/import_rename.h"

#include <fmt/core.h>

#include <set>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/names/model.h"

namespace polyasm::sexp {
namespace {

/// A library that uses a builtin gets its importer's definition of that name instead. Any other
/// importer would leave it the builtin, so such a use cannot be renamed.
std::optional<std::string> mayMeanBuiltin(const std::vector<FileOccurrence>& sites) {
  for (const auto& [document, occurrence] : sites) {
    const NameEntry& entry = document->names()[occurrence->name];
    if (findBuiltin(entry.text()) == nullptr) return std::nullopt;
    if (entry.isDefined() || document->includeContext().find(entry.key(), Role::Definition, true))
      continue;
    return fmt::format("{} on line {} of {} may mean the builtin of that name", quote(entry.text()),
                       document->rangeOf(*occurrence).start.line + 1, document->fileName());
  }
  return std::nullopt;
}

/// A file that is imported inside a function or a scope sees the local names there.
std::optional<std::string> mayBeUsedByImport(const FileOccurrence& local) {
  const Document& owner = *local.document;
  const std::string_view name = owner.names()[local.occurrence->name].text();
  const uint32_t form = owner.lines().unitStart(owner.rangeOf(*local.occurrence).start.line);
  std::vector<const Document*> due;
  for (const auto& [include, range] : owner.includes()) {
    if (owner.lines().unitStart(range.start.line) == form)
      due.push_back(owner.includeContext().targetOf(include));
  }
  for (std::set<const Document*> met{nullptr, &owner}; !due.empty();) {
    const Document* imported = due.back();
    due.pop_back();
    if (!met.insert(imported).second) continue;
    const NameId id = imported->names().find({Space::Name, name});
    if (id != NameId::None && !imported->names()[id].isDefined())
      return fmt::format("{} is imported in the scope of {}, and may use it", imported->fileName(),
                         quote(name));
    for (const auto& [include, outcome] : imported->includeContext().outcomes)
      due.push_back(outcome.target);
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> obstacleInImports(const std::vector<FileOccurrence>& sites) {
  const auto& [document, occurrence] = sites.front();
  return document->names()[occurrence->name].isShared() ? mayMeanBuiltin(sites)
                                                        : mayBeUsedByImport(sites.front());
}

}  // namespace polyasm::sexp
