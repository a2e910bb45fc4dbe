#include "analysis/ide/references.h"

#include <algorithm>
#include <set>

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "analysis/ide/word_at.h"

namespace polyasm {
namespace {

/// Adds the occurrences of `root` and of all that resolves to it, and those of `also`.
void collect(const Document& document, NameId root, NameId also,
             std::vector<FileOccurrence>& sites) {
  const NameIndex& names = document.names();
  std::vector<NameId> ids{root};
  if (also != NameId::None) ids.push_back(also);
  names.forEachWatcher(root, [&](NameId id) {
    if (names[id].resolution.target == root) ids.push_back(id);
  });
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());

  const auto first = static_cast<ptrdiff_t>(sites.size());
  for (const NameId id : ids) {
    for (const Role role : kRoles) {
      names.forEachOccurrence(id, role, [&](OccurrenceId each) {
        const Range name = names[each].hidden ? Range() : document.nameRangeOf(names[each]);
        if (name.start != name.end) sites.push_back({&document, &names[each]});
      });
    }
  }
  std::sort(sites.begin() + first, sites.end(),
            [&](const FileOccurrence& left, const FileOccurrence& right) {
              return names.isBefore(*left.occurrence, *right.occurrence);
            });
}

/// Adds the uses in other files. If a library uses a name that each of its includers defines, all
/// those definitions count as the same name.
void collectElsewhere(const Document& owner, NameId root, std::vector<FileOccurrence>& sites) {
  std::set<const Document*> done{&owner};
  for (std::vector<std::pair<const Document*, NameId>> due{{&owner, root}}; !due.empty();) {
    const auto [definer, id] = due.back();
    due.pop_back();
    const NameEntry& entry = definer->names()[id];
    for (const auto& [user, userNames, prefix] : definer->includeContext().seenBy) {
      const std::string name = prefix + std::string(entry.text());
      const NameId twin = userNames->find({entry.space, name});
      if (twin == NameId::None || (*userNames)[twin].isDefined() || !done.insert(user).second)
        continue;
      collect(*user, twin, NameId::None, sites);
      for (const auto& [other, otherNames, theirPrefix] : user->includeContext().seen) {
        if (!name.starts_with(theirPrefix)) continue;
        const NameId rival =
            otherNames->find({entry.space, std::string_view(name).substr(theirPrefix.size())});
        if (otherNames->definitionOf(rival) == nullptr || !done.insert(other).second) continue;
        collect(*other, rival, NameId::None, sites);
        due.emplace_back(other, rival);
      }
    }
  }
}

}  // namespace

std::vector<FileOccurrence> referencesTo(const Document& document, const Occurrence& occurrence) {
  std::vector<FileOccurrence> sites;
  const FileOccurrence site = document.definitionOf(occurrence);
  if (!site) {
    collect(document, occurrence.name, NameId::None, sites);
    return sites;
  }
  const Document& owner = *site.document;
  // A definition that is hidden may share its token with one that is not.
  const Occurrence* shown = site.occurrence->hidden
                                ? owner.occurrenceAt(owner.rangeOf(*site.occurrence).start)
                                : site.occurrence;
  const NameId root = (shown != nullptr ? shown : site.occurrence)->name;
  const NameId also = &owner == &document ? occurrence.name : NameId::None;
  collect(owner, root, also, sites);
  if (owner.names()[root].isShared()) collectElsewhere(owner, root, sites);
  return sites;
}

std::vector<FileOccurrence> occurrencesAt(const Document& document, Position cursor) {
  const Occurrence* name = document.occurrenceAt(cursor);
  return name == nullptr ? std::vector<FileOccurrence>() : referencesTo(document, *name);
}

std::vector<Reference> references(const Document& document, Position cursor) {
  std::vector<Reference> found;
  const auto add = [&](const Document& owner, Range range, Meaning meaning, Access access) {
    found.push_back({&owner, range, access == Access::Definition});
    if (meaning != Meaning::Keyword) found.back().access = access;
  };
  const auto [name, construct] = wordAt(document, cursor);
  if (name != nullptr) {
    for (const auto& [owner, occurrence] : referencesTo(document, *name)) {
      const Range range = owner->rangeOf(*occurrence);
      add(*owner, range,
          owner->lines().classificationsOf(range.start.line)[occurrence->token].meaning,
          accessOf(occurrence->role));
    }
  }
  if (!construct) return found;
  const Meaning meaning = tokenAt(document, construct->words.front().token.start)->meaning;
  for (const ConstructWord& word : construct->words)
    add(document, word.token, meaning, found.empty() ? Access::Definition : Access::Read);
  return found;
}

std::vector<Reference> documentHighlights(const Document& document, Position cursor) {
  std::vector<Reference> found = references(document, cursor);
  std::erase_if(found, [&](const Reference& each) { return each.document != &document; });
  return found;
}

}  // namespace polyasm
