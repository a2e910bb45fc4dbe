#include "analysis/ide/references.h"

#include <algorithm>
#include <set>
#include "analysis/document.h"

namespace polyasm {
namespace {

/// Adds the mentions of `root` and of all that resolves to it, and those of `also`.
void collect(const Document& document, SymbolId root, SymbolId also, std::vector<Site>& sites) {
  const NameIndex& names = document.names();
  std::vector<SymbolId> symbols{root};
  if (also != SymbolId::None) symbols.push_back(also);
  names.forEachWatcher(root, [&](SymbolId id) {
    if (names[id].resolution.target == root) symbols.push_back(id);
  });
  std::ranges::sort(symbols);
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());

  const auto first = static_cast<ptrdiff_t>(sites.size());
  for (const SymbolId id : symbols) {
    for (const Role role : kRoles) {
      names.forEachMention(id, role, [&](MentionId each) {
        const Range name = names[each].hidden ? Range() : document.nameRangeOf(names[each]);
        if (name.start != name.end) sites.push_back({&document, &names[each]});
      });
    }
  }
  std::sort(sites.begin() + first, sites.end(), [&](const Site& left, const Site& right) {
    return names.isBefore(*left.mention, *right.mention);
  });
}

/// A library may use a name that each of its includers defines, which makes those one name.
void collectElsewhere(const Document& owner, SymbolId root, std::vector<Site>& sites) {
  std::set<const Document*> done{&owner};
  for (std::vector<Foreign> due{{&owner, root}}; !due.empty();) {
    const auto [definer, id] = due.back();
    due.pop_back();
    const Symbol& symbol = definer->names()[id];
    for (const auto& [user, prefix] : definer->surroundings().seenBy) {
      const std::string name = prefix + symbol.name;
      const SymbolId twin = user->names().find({symbol.space, 0, name});
      if (twin == SymbolId::None || user->names()[twin].isDefined() || !done.insert(user).second)
        continue;
      collect(*user, twin, SymbolId::None, sites);
      for (const auto& [other, theirPrefix] : user->surroundings().seen) {
        if (!name.starts_with(theirPrefix)) continue;
        const SymbolId rival = other->names().find(
            {symbol.space, 0, std::string_view(name).substr(theirPrefix.size())});
        if (other->names().definitionOf(rival) == nullptr || !done.insert(other).second) continue;
        collect(*other, rival, SymbolId::None, sites);
        due.push_back({other, rival});
      }
    }
  }
}

}  // namespace

std::vector<Site> referencesTo(const Document& document, const Mention& mention) {
  std::vector<Site> sites;
  const Site site = definitionOf(document, mention);
  if (!site) {
    collect(document, mention.symbol, SymbolId::None, sites);
    return sites;
  }
  const Document& owner = *site.document;
  // A definition that is hidden may share its token with one that is not.
  const Mention* shown =
      site.mention->hidden ? owner.mentionAt(owner.rangeOf(*site.mention).start) : site.mention;
  const SymbolId root = (shown != nullptr ? shown : site.mention)->symbol;
  const SymbolId also = &owner == &document ? mention.symbol : SymbolId::None;
  collect(owner, root, also, sites);
  if (owner.names()[root].isShared()) collectElsewhere(owner, root, sites);
  return sites;
}

std::vector<Site> references(const Document& document, Position cursor) {
  const Mention* name = document.mentionAt(cursor);
  return name == nullptr ? std::vector<Site>() : referencesTo(document, *name);
}

std::vector<Occurrence> occurrences(const Document& document, Position cursor) {
  std::vector<Occurrence> found;
  for (const auto& [owner, mention] : references(document, cursor)) {
    if (owner != &document) continue;
    const Range range = document.rangeOf(*mention);
    const Style style = document.lines().stylesOf(range.start.line)[mention->token];
    const bool written = mention->role == Role::Definition || style == Style::VariableWrite;
    found.push_back({range, style == Style::Keyword ? Access::Neither
                            : written               ? Access::Write
                                                    : Access::Read});
  }
  return found;
}

}  // namespace polyasm
