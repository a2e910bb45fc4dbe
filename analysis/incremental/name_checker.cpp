#include "analysis/incremental/name_checker.h"

#include <algorithm>

namespace polyasm {

void NameChecker::run(std::span<const OccurrenceId> added) {
  for (const NameId id : names_.touched()) noticeChange(id);
  for (const NameId id : toResolve_) resolve(id);
  for (const NameId id : recounted_) noticeUsage(id);

  for (const NameId id : toCheck_) {
    const bool uses = names_[id].toCheckUses;
    names_[id].toCheck = false;
    names_[id].toCheckUses = false;
    // All of its occurrences are new, and they are checked faster in the order of the text.
    if (names_[id].isNew) {
      names_[id].isNew = false;
      continue;
    }
    for (const Role role : kRoles) {
      if (!uses && !isDeclaration(role)) continue;
      names_.forEachOccurrence(id, role,
                               [&](OccurrenceId occurrence) { check(names_[occurrence]); });
    }
  }
  for (const OccurrenceId id : added) {
    if (!names_[id].checked) check(names_[id]);
  }

  std::ranges::sort(relieved_);
  relieved_.erase(std::unique(relieved_.begin(), relieved_.end()), relieved_.end());
  for (const LinePlace place : relieved_) recountSeverities(place);
}

void NameChecker::noticeChange(NameId id) {
  NameEntry& entry = names_[id];
  const bool redeclared = entry.redeclared || entry.invalidated;
  const bool rolesChanged = entry.roles() != entry.settledRoles;
  // Annotations alone say nothing of each other, so one more or less costs nothing for the rest.
  const bool onlyAnnotated = !rolesChanged && !entry.invalidated &&
                             entry.roles().isOnly(Role::Annotation) && !entry.isEnginesOwn();
  if (!onlyAnnotated) names_.sortDeclarations(id);
  if (!redeclared && !rolesChanged) return;
  if (entry.redeclared || rolesChanged) share(entry);
  entry.redeclared = false;
  entry.invalidated = false;
  if (rolesChanged) frontend_.rolesChanged(entry, entry.settledRoles);

  resolveLater(id);
  entry.isNew = entry.settledRoles.empty();
  if (!onlyAnnotated) checkDeclarationsLater(id);
  if (redeclared && !onlyAnnotated) checkAllLater(id);
  names_.forEachWatcher(id, [&](NameId watcher) {
    resolveLater(watcher);
    if (redeclared && names_[watcher].resolution.target == id) checkAllLater(watcher);
  });
}

void NameChecker::share(const NameEntry& entry) {
  const bool hasLinkedFiles = !includeContext_.seen.empty() || !includeContext_.seenBy.empty();
  if (hasLinkedFiles && entry.isShared()) shared_.push_back({entry.space, entry.text});
}

void NameChecker::resolveLater(NameId id) {
  if (names_[id].toResolve) return;
  names_[id].toResolve = true;
  toResolve_.push_back(id);
}

void NameChecker::checkAllLater(NameId id) {
  names_[id].toCheckUses = true;
  checkDeclarationsLater(id);
}

void NameChecker::checkDeclarationsLater(NameId id) {
  if (names_[id].toCheck) return;
  names_[id].toCheck = true;
  toCheck_.push_back(id);
}

void NameChecker::resolve(NameId id) {
  NameEntry& entry = names_[id];
  entry.toResolve = false;
  names_.stopWatching(id);
  const RoleSet roles = entry.roles();
  Resolution resolution;
  if (!roles.empty() && !entry.isEnginesOwn()) {
    ++work_.namesResolved;
    Lookup lookup(names_, includeContext_, id);
    resolution = frontend_.resolve(id, lookup);
  }
  countUses(entry.resolution.target, entry.settledRoles, -1);
  countUses(resolution.target, roles, 1);
  if (resolution != entry.resolution) checkAllLater(id);
  entry.resolution = resolution;
  entry.settledRoles = roles;
}

void NameChecker::countUses(NameId target, RoleSet roles, int weight) {
  if (target == NameId::None) return;
  if (roles.has(Role::Read)) names_[target].readers += weight;
  if (roles.has(Role::Write)) names_[target].writers += weight;
  recounted_.push_back(target);
}

void NameChecker::noticeUsage(NameId id) {
  NameEntry& entry = names_[id];
  const bool read = entry.readers > 0;
  const bool written = entry.writers > 0;
  if (read != entry.wasRead || written != entry.wasWritten) {
    checkDeclarationsLater(id);
    share(entry);
  }
  entry.wasRead = read;
  entry.wasWritten = written;
}

void NameChecker::check(Occurrence& occurrence) {
  occurrence.checked = true;
  if (names_[occurrence.name].isEnginesOwn()) return;
  ++work_.occurrencesChecked;
  const NameCheckResult result = frontend_.check(occurrence, names_);
  const LinePlace place = occurrence.place();

  const bool restyle = result.style != Style::None && !occurrence.hidden &&
                       result.style != lines_.page(place.page).styles[place.row][occurrence.token];
  if (restyle) {
    lines_.editPage(place.page).styles.at(place.row, occurrence.token) = result.style;
    lines_.edit(place).set(kRestyled);
  }
  if (result.code != occurrence.code || result.severity != occurrence.severity) {
    if (occurrence.code != Code::None) relieved_.push_back(place);
    if (result.code != Code::None) lines_.edit(place).set(tallyOf(result.severity));
    occurrence.code = result.code;
    occurrence.severity = result.severity;
  }
  if (result.reparse) lines_.edit(place).set(kUnparsed);
}

void NameChecker::recountSeverities(LinePlace place) {
  ParsedLine& line = lines_.edit(place);
  line.clearSeverities();
  for (const Diagnostic& diagnostic : lines_.page(place.page).diagnostics[place.row]) {
    line.set(tallyOf(diagnostic.severity));
  }
  names_.forEachOccurrenceIn(line, [&](OccurrenceId id) {
    if (names_[id].code != Code::None) line.set(tallyOf(names_[id].severity));
  });
}

}  // namespace polyasm
