#include "analysis/incremental/name_checker.h"

#include <algorithm>

namespace polyasm {

void NameChecker::run(std::span<const MentionId> added) {
  for (const SymbolId id : names_.touched()) noticeChange(id);
  for (const SymbolId id : toResolve_) resolve(id);
  for (const SymbolId id : recounted_) noticeUsage(id);

  for (const SymbolId id : toCheck_) {
    const bool uses = names_[id].toCheckUses;
    names_[id].toCheck = false;
    names_[id].toCheckUses = false;
    // All of its mentions are new, and they are checked faster in the order of the text.
    if (names_[id].wasUnmentioned) {
      names_[id].wasUnmentioned = false;
      continue;
    }
    for (const Role role : kRoles) {
      if (!uses && !isDeclaration(role)) continue;
      names_.forEachMention(id, role, [&](MentionId mention) { check(names_[mention]); });
    }
  }
  for (const MentionId id : added) {
    if (!names_[id].checked) check(names_[id]);
  }

  std::ranges::sort(relieved_);
  relieved_.erase(std::unique(relieved_.begin(), relieved_.end()), relieved_.end());
  for (const LinePlace place : relieved_) recountSeverities(place);
}

void NameChecker::noticeChange(SymbolId id) {
  Symbol& symbol = names_[id];
  const bool redeclared = symbol.redeclared || symbol.invalidated;
  const bool rolesChanged = symbol.roles() != symbol.settledRoles;
  // Annotations alone say nothing of each other, so one more or less costs nothing for the rest.
  const bool aloof = !rolesChanged && !symbol.invalidated &&
                     symbol.roles().isOnly(Role::Annotation) && !symbol.isEnginesOwn();
  if (!aloof) names_.sortDeclarations(id);
  if (!redeclared && !rolesChanged) return;
  if (symbol.redeclared || rolesChanged) share(symbol);
  symbol.redeclared = false;
  symbol.invalidated = false;
  if (rolesChanged) language_.rolesChanged(symbol, symbol.settledRoles);

  resolveLater(id);
  symbol.wasUnmentioned = symbol.settledRoles.empty();
  if (!aloof) checkDeclarationsLater(id);
  if (redeclared && !aloof) checkAllLater(id);
  names_.forEachWatcher(id, [&](SymbolId watcher) {
    resolveLater(watcher);
    if (redeclared && names_[watcher].resolution.target == id) checkAllLater(watcher);
  });
}

void NameChecker::share(const Symbol& symbol) {
  const bool linked = !surroundings_.seen.empty() || !surroundings_.seenBy.empty();
  if (linked && symbol.isShared()) shared_.push_back({symbol.space, symbol.name});
}

void NameChecker::resolveLater(SymbolId id) {
  if (names_[id].toResolve) return;
  names_[id].toResolve = true;
  toResolve_.push_back(id);
}

void NameChecker::checkAllLater(SymbolId id) {
  names_[id].toCheckUses = true;
  checkDeclarationsLater(id);
}

void NameChecker::checkDeclarationsLater(SymbolId id) {
  if (names_[id].toCheck) return;
  names_[id].toCheck = true;
  toCheck_.push_back(id);
}

void NameChecker::resolve(SymbolId id) {
  Symbol& symbol = names_[id];
  symbol.toResolve = false;
  names_.stopWatching(id);
  const RoleSet roles = symbol.roles();
  Resolution resolution;
  if (!roles.empty() && !symbol.isEnginesOwn()) {
    ++work_.symbolsResolved;
    Lookup lookup(names_, surroundings_, id);
    resolution = language_.resolve(id, lookup);
  }
  countUses(symbol.resolution.target, symbol.settledRoles, -1);
  countUses(resolution.target, roles, 1);
  if (resolution != symbol.resolution) checkAllLater(id);
  symbol.resolution = resolution;
  symbol.settledRoles = roles;
}

void NameChecker::countUses(SymbolId target, RoleSet roles, int weight) {
  if (target == SymbolId::None) return;
  if (roles.has(Role::Read)) names_[target].readers += weight;
  if (roles.has(Role::Write)) names_[target].writers += weight;
  recounted_.push_back(target);
}

void NameChecker::noticeUsage(SymbolId id) {
  Symbol& symbol = names_[id];
  const bool read = symbol.readers > 0;
  const bool written = symbol.writers > 0;
  if (read != symbol.wasRead || written != symbol.wasWritten) {
    checkDeclarationsLater(id);
    share(symbol);
  }
  symbol.wasRead = read;
  symbol.wasWritten = written;
}

void NameChecker::check(Mention& mention) {
  mention.checked = true;
  if (names_[mention.symbol].isEnginesOwn()) return;
  ++work_.mentionsChecked;
  const Verdict verdict = language_.check(mention, names_);
  const LinePlace place = mention.place();

  const bool restyle = verdict.style != Style::None && !mention.hidden &&
                       verdict.style != lines_.page(place.page).styles[place.row][mention.token];
  if (restyle) {
    lines_.editPage(place.page).styles.at(place.row, mention.token) = verdict.style;
    lines_.edit(place).set(kRestyled);
  }
  if (verdict.code != mention.code || verdict.severity != mention.severity) {
    if (mention.code != Code::None) relieved_.push_back(place);
    if (verdict.code != Code::None) lines_.edit(place).set(tallyOf(verdict.severity));
    mention.code = verdict.code;
    mention.severity = verdict.severity;
  }
  if (verdict.reparse) lines_.edit(place).set(kUnparsed);
}

void NameChecker::recountSeverities(LinePlace place) {
  ParsedLine& line = lines_.edit(place);
  line.clearSeverities();
  for (const Diagnostic& diagnostic : lines_.page(place.page).diagnostics[place.row]) {
    line.set(tallyOf(diagnostic.severity));
  }
  names_.forEachMentionIn(line, [&](MentionId id) {
    if (names_[id].code != Code::None) line.set(tallyOf(names_[id].severity));
  });
}

}  // namespace polyasm
