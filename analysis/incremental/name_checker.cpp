#include "analysis/incremental/name_checker.h"

#include <algorithm>

namespace polyasm {

void NameChecker::run(std::span<const OccurrenceId> added) {
  for (const NameId id : names_.touched()) noticeChange(id);
  for (const NameId id : toResolve_) resolve(id);
  for (const NameId id : recounted_) noticeUsage(id);

  for (const NameId id : toCheck_) {
    const bool uses = names_[id].toCheckUses_;
    names_[id].toCheck_ = false;
    names_[id].toCheckUses_ = false;
    // All of its occurrences are new, and they are checked faster in the order of the text.
    if (names_[id].isNew_) {
      names_[id].isNew_ = false;
      continue;
    }
    for (const Role role : kRoles) {
      if (!uses && !isDeclaration(role) && role != Role::Dependency) continue;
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
  const bool redeclared = entry.redeclared_ || entry.invalidated_;
  const bool rolesChanged = entry.roles() != entry.resolvedRoles_;
  // No check of an annotation depends on another. So if a name has only annotations, adding or
  // removing one leaves the others alone.
  const bool onlyAnnotated = !rolesChanged && !entry.invalidated_ &&
                             entry.roles().isOnly(Role::Annotation) && !entry.isInternal();
  if (!onlyAnnotated) names_.sortDeclarations(id);
  if (!redeclared && !rolesChanged) return;
  if (entry.redeclared_ || rolesChanged) share(entry);
  entry.redeclared_ = false;
  entry.invalidated_ = false;
  if (rolesChanged) frontend_.rolesChanged(entry, entry.resolvedRoles_);

  resolveLater(id);
  entry.isNew_ = entry.resolvedRoles_.empty();
  if (!onlyAnnotated) checkDeclarationsLater(id);
  if (redeclared && !onlyAnnotated) checkAllLater(id);
  names_.forEachWatcher(id, [&](NameId watcher) {
    resolveLater(watcher);
    if (redeclared && names_[watcher].resolution.target == id) checkAllLater(watcher);
  });
}

void NameChecker::share(const NameEntry& entry) {
  if (includeContext_.isLinked() && entry.isShared())
    shared_.push_back({entry.space, std::string(entry.text())});
}

void NameChecker::resolveLater(NameId id) {
  if (names_[id].toResolve_) return;
  names_[id].toResolve_ = true;
  toResolve_.push_back(id);
}

void NameChecker::checkAllLater(NameId id) {
  names_[id].toCheckUses_ = true;
  checkDeclarationsLater(id);
}

void NameChecker::checkDeclarationsLater(NameId id) {
  if (names_[id].toCheck_) return;
  names_[id].toCheck_ = true;
  toCheck_.push_back(id);
}

void NameChecker::resolve(NameId id) {
  NameEntry& entry = names_[id];
  entry.toResolve_ = false;
  names_.stopWatching(id);
  const RoleSet roles = entry.roles();
  Resolution resolution;
  if (!roles.empty() && !entry.isInternal()) {
    ++work_.namesResolved;
    Lookup lookup(names_, includeContext_, id);
    resolution = frontend_.resolve(id, lookup);
  }
  // A target that is not watched could be freed, or change, without this entry noticing.
  assert(resolution.target == NameId::None || resolution.target == id ||
         names_.isWatching(id, resolution.target));
  countUses(entry.resolution.target, entry.resolvedRoles_, -1);
  countUses(resolution.target, roles, 1);
  if (resolution != entry.resolution) checkAllLater(id);
  entry.resolution = resolution;
  entry.resolvedRoles_ = roles;
}

void NameChecker::countUses(NameId target, RoleSet roles, int weight) {
  if (target == NameId::None) return;
  if (roles.mayRead()) names_[target].readers += weight;
  if (roles.mayWrite()) names_[target].writers += weight;
  recounted_.push_back(target);
}

void NameChecker::noticeUsage(NameId id) {
  NameEntry& entry = names_[id];
  const bool read = entry.readers > 0;
  const bool written = entry.writers > 0;
  if (read != entry.wasRead_ || written != entry.wasWritten_) {
    checkDeclarationsLater(id);
    share(entry);
  }
  entry.wasRead_ = read;
  entry.wasWritten_ = written;
}

void NameChecker::check(Occurrence& occurrence) {
  occurrence.checked = true;
  const NameEntry& entry = names_[occurrence.name];
  if (entry.isInternal()) return;
  const LinePlace place = occurrence.place();
  if (occurrence.role == Role::Dependency) {
    if (frontend_.parseInfo(entry) != occurrence.payload) lines_.edit(place).set(kUnparsed);
    return;
  }
  ++work_.occurrencesChecked;
  const NameCheckResult result = frontend_.check(occurrence, names_);
  if (result.meaning != Meaning::None && !occurrence.hidden) classify(occurrence, result.meaning);
  if (result.code != occurrence.code || result.severity != occurrence.severity) {
    if (occurrence.code != Code::None) relieved_.push_back(place);
    if (result.code != Code::None) lines_.edit(place).set(counterOf(result.severity));
    occurrence.code = result.code;
    occurrence.severity = result.severity;
  }
}

void NameChecker::classify(const Occurrence& occurrence, Meaning meaning) {
  const auto [page, row] = occurrence.place();
  const Classification now{meaning, accessOf(occurrence.role)};
  if (lines_.page(page).classifications[row][occurrence.token] == now) return;
  lines_.editPage(page).classifications.at(row, occurrence.token) = now;
  lines_.edit(occurrence.place()).set(kReclassified);
}

void NameChecker::recountSeverities(LinePlace place) {
  ParsedLine& line = lines_.edit(place);
  line.clearSeverities();
  for (const Diagnostic& diagnostic : lines_.page(place.page).diagnostics[place.row]) {
    line.set(counterOf(diagnostic.severity));
  }
  names_.forEachInLine(line.firstOccurrence, [&](OccurrenceId id) {
    if (names_[id].code != Code::None) line.set(counterOf(names_[id].severity));
  });
}

}  // namespace polyasm
