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

/// Follows a shared name from file to file: from each definition to the files that see it, and from
/// each of those to all the definitions that it sees. So if a library uses a name that each of its
/// includers defines, all those definitions count as the same name.
class SharedNameSearch {
 public:
  explicit SharedNameSearch(std::vector<FileOccurrence>& sites) : sites_(sites) {}

  /// The owner's occurrences of `root` and `also` must have been collected. Returns the files that
  /// were reached.
  std::set<const Document*> from(const Document& owner, NameId root, NameId also) && {
    reached_.insert(&owner);
    collected_ = {{&owner, root}, {&owner, also}};
    for (due_ = {{&owner, root}}; !due_.empty();) {
      const auto [document, id] = due_.back();
      due_.pop_back();
      follow(*document, id);
    }
    return std::move(reached_);
  }

 private:
  void follow(const Document& document, NameId id) {
    const NameEntry& entry = document.names()[id];
    const Occurrence* own = document.names().definitionOf(id);
    const IdeSupport& ide = document.frontend().ide();
    const auto isSameName = [&](const LinkedFile& other, const Occurrence* theirs) {
      if (own == nullptr || theirs == nullptr) return own != theirs;
      return other.prefix.empty() && (ide.mayBeRedefined(*own) || ide.mayBeRedefined(*theirs));
    };
    for (const LinkedFile& user : document.includeContext().seenBy) {
      const NameId twin = user.names->find({entry.space, user.prefix + std::string(entry.text())});
      if (own != nullptr && twin != NameId::None &&
          isSameName(user, user.names->definitionOf(twin)))
        reach(*user.document, twin);
    }
    for (const LinkedFile& seen : document.includeContext().seen) {
      if (!entry.text().starts_with(seen.prefix)) continue;
      const NameId twin = seen.names->find({entry.space, entry.text().substr(seen.prefix.size())});
      const Occurrence* theirs = seen.names->definitionOf(twin);
      if (theirs != nullptr && isSameName(seen, theirs)) reach(*seen.document, twin);
    }
  }

  void reach(const Document& document, NameId id) {
    // A file may know the name in several ways, as a module does that its own imports import.
    if (!collected_.emplace(&document, id).second) return;
    const size_t before = sites_.size();
    collect(document, id, NameId::None, sites_);
    // The entry may exist only because the resolution of some other name looked at it.
    if (sites_.size() == before) return;
    reached_.insert(&document);
    due_.emplace_back(&document, id);
  }

  std::vector<FileOccurrence>& sites_;
  std::set<const Document*> reached_;
  std::set<std::pair<const Document*, NameId>> collected_;
  std::vector<std::pair<const Document*, NameId>> due_;
};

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
  if (!owner.names()[root].isShared()) return sites;
  // No file sees a detached text, so the search does not come back to one.
  if (!SharedNameSearch(sites).from(owner, root, also).contains(&document))
    collect(document, occurrence.name, NameId::None, sites);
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
