#include <fmt/core.h>
#include <algorithm>
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/names/lexical_scopes.h"
#include "analysis/dialects/sexp/binder.h"
#include "analysis/dialects/sexp/builtins.h"
#include "analysis/dialects/sexp/ide.h"
#include "analysis/document.h"

namespace polyasm::sexp {

namespace {

bool isMember(const Site& site) {
  return site.mention->role == Role::Definition && (site.mention->detail & kMember) != 0;
}

/// `(object name)` looks like a call, unless its head is known to be a function.
bool mayFetch(const Site& site) {
  if (site.mention->role != Role::Read || (site.mention->detail & kMayFetch) == 0) return false;
  const Document& document = *site.document;
  const Spots before = codeOnLineBefore(document, document.rangeOf(*site.mention).start);
  const Mention* head = before.empty() || before.back().text == ")"
                            ? nullptr
                            : document.mentionAt(before.back().range.start);
  if (head == nullptr) return true;
  const Site called = definitionOf(document, *head);
  if (!called) return findBuiltin(before.back().text) == nullptr || before.back().text == "self";
  return bindingOf(*called.mention) != Binding::Function &&
         bindingOf(*called.mention) != Binding::Macro;
}

/// The mentions of a name in any scope, in a file and those that it is linked with; each file's
/// in the order of its text.
std::vector<Site> namesakes(const Document& home, std::string_view name) {
  std::vector<const Document*> documents{&home};
  for (const auto* list : {&home.surroundings().seen, &home.surroundings().seenBy}) {
    for (const Neighbour& other : *list) {
      if (std::ranges::count(documents, other.document) == 0) documents.push_back(other.document);
    }
  }
  std::vector<Site> found;
  for (const Document* document : documents) {
    const NameIndex& names = document->names();
    const auto first = std::ssize(found);
    names.forEachSymbol([&](SymbolId id) {
      if (!names[id].isIn(Space::Name) || names[id].name != name) return;
      for (const Role role : {Role::Definition, Role::Read})
        names.forEachMention(id, role, [&](MentionId each) {
          found.push_back({document, &names[each]});
        });
    });
    std::sort(found.begin() + first, found.end(), [&](const Site& left, const Site& right) {
      return names.isBefore(*left.mention, *right.mention);
    });
  }
  return found;
}

}  // namespace

std::optional<std::string> Advice::widenRename(std::vector<Site>& sites) const {
  const Document& home = *sites.front().document;
  const std::string& name = home.names()[sites.front().mention->symbol].name;
  const auto refusal = [&](const Site& fetch) {
    return fmt::format(
        "{} on line {} may fetch a member, and only running the program can tell of what",
        quote(name), fetch.document->rangeOf(*fetch.mention).start.line + 1);
  };
  const auto byMention = [](const Site& left, const Site& right) {
    return std::less()(left.mention, right.mention);
  };
  std::vector<Site> own = sites;
  std::ranges::sort(own, byMention);
  std::vector<Site> others = namesakes(home, name);
  std::erase_if(others,
                [&](const Site& each) { return std::ranges::binary_search(own, each, byMention); });

  const bool member = std::ranges::any_of(sites, isMember);
  const bool otherMember = std::ranges::any_of(others, isMember);
  // A local that is passed to an unknown function is far more usual than a fetch that it shadows.
  const auto atLarge = [](const Site& each) {
    return each.document->names()[each.mention->symbol].scope == 0 && mayFetch(each);
  };
  if (!member) {
    const auto fetch = otherMember ? std::ranges::find_if(sites, atLarge) : sites.end();
    return fetch == sites.end() ? std::nullopt : std::optional(refusal(*fetch));
  }
  for (const Site& each : others) {
    if (!atLarge(each)) continue;
    if (otherMember || definitionOf(*each.document, *each.mention)) return refusal(each);
    sites.push_back(each);
  }
  return std::nullopt;
}

}  // namespace polyasm::sexp
