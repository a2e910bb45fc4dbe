#include "analysis/ide/references.h"

#include <algorithm>
#include <set>
#include "analysis/document.h"

namespace polyasm {
namespace {

/// Adds the occurrences of `root` and of all that resolves to it, and those of `also`.
void collect(const Document& document, NameId root, NameId also,
             std::vector<FileOccurrence>& sites) {
  const NameIndex& names = document.names();
  std::vector<NameId> symbols{root};
  if (also != NameId::None) symbols.push_back(also);
  names.forEachWatcher(root, [&](NameId id) {
    if (names[id].resolution.target == root) symbols.push_back(id);
  });
  std::ranges::sort(symbols);
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());

  const auto first = static_cast<ptrdiff_t>(sites.size());
  for (const NameId id : symbols) {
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

/// A library may use a name that each of its includers defines, which makes those one name.
void collectElsewhere(const Document& owner, NameId root, std::vector<FileOccurrence>& sites) {
  std::set<const Document*> done{&owner};
  for (std::vector<ExternalName> due{{&owner, root}}; !due.empty();) {
    const auto [definer, id] = due.back();
    due.pop_back();
    const NameEntry& entry = definer->names()[id];
    for (const auto& [user, prefix] : definer->includeContext().seenBy) {
      const std::string name = prefix + entry.text;
      const NameId twin = user->names().find({entry.space, 0, name});
      if (twin == NameId::None || user->names()[twin].isDefined() || !done.insert(user).second)
        continue;
      collect(*user, twin, NameId::None, sites);
      for (const auto& [other, theirPrefix] : user->includeContext().seen) {
        if (!name.starts_with(theirPrefix)) continue;
        const NameId rival = other->names().find(
            {entry.space, 0, std::string_view(name).substr(theirPrefix.size())});
        if (other->names().definitionOf(rival) == nullptr || !done.insert(other).second) continue;
        collect(*other, rival, NameId::None, sites);
        due.push_back({other, rival});
      }
    }
  }
}

}  // namespace

std::vector<FileOccurrence> referencesTo(const Document& document, const Occurrence& occurrence) {
  std::vector<FileOccurrence> sites;
  const FileOccurrence site = definitionOf(document, occurrence);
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

std::vector<FileOccurrence> references(const Document& document, Position cursor) {
  const Occurrence* name = document.occurrenceAt(cursor);
  return name == nullptr ? std::vector<FileOccurrence>() : referencesTo(document, *name);
}

std::vector<DocumentHighlight> documentHighlights(const Document& document, Position cursor) {
  std::vector<DocumentHighlight> found;
  for (const auto& [owner, occurrence] : references(document, cursor)) {
    if (owner != &document) continue;
    const Range range = document.rangeOf(*occurrence);
    const Style style = document.lines().stylesOf(range.start.line)[occurrence->token];
    const bool written = occurrence->role == Role::Definition || style == Style::VariableWrite;
    found.push_back({range, style == Style::Keyword ? Access::Neither
                            : written               ? Access::Write
                                                    : Access::Read});
  }
  return found;
}

}  // namespace polyasm
