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

bool isMember(const FileOccurrence& site) {
  return site.occurrence->role == Role::Definition && (site.occurrence->detail & kMember) != 0;
}

/// `(object name)` looks like a call, unless its head is known to be a function.
bool mayFetch(const FileOccurrence& site) {
  if (site.occurrence->role != Role::Read || (site.occurrence->detail & kMayFetch) == 0)
    return false;
  const Document& document = *site.document;
  const ClassifiedTokens before =
      codeOnLineBefore(document, document.rangeOf(*site.occurrence).start);
  const Occurrence* head = before.empty() || before.back().text == ")"
                               ? nullptr
                               : document.occurrenceAt(before.back().range.start);
  if (head == nullptr) return true;
  const FileOccurrence called = definitionOf(document, *head);
  if (!called) return findBuiltin(before.back().text) == nullptr || before.back().text == "self";
  return bindingOf(*called.occurrence) != Binding::Function &&
         bindingOf(*called.occurrence) != Binding::Macro;
}

/// The occurrences of a name in any scope, in a file and those that it is linked with; each file's
/// in the order of its text.
std::vector<FileOccurrence> namesakes(const Document& home, std::string_view name) {
  std::vector<const Document*> documents{&home};
  for (const auto* list : {&home.includeContext().seen, &home.includeContext().seenBy}) {
    for (const LinkedFile& other : *list) {
      if (std::ranges::count(documents, other.document) == 0) documents.push_back(other.document);
    }
  }
  std::vector<FileOccurrence> found;
  for (const Document* document : documents) {
    const NameIndex& names = document->names();
    const auto first = std::ssize(found);
    names.forEachEntry([&](NameId id) {
      if (!names[id].isIn(Space::Name) || names[id].text != name) return;
      for (const Role role : {Role::Definition, Role::Read})
        names.forEachOccurrence(id, role, [&](OccurrenceId each) {
          found.push_back({document, &names[each]});
        });
    });
    std::sort(found.begin() + first, found.end(),
              [&](const FileOccurrence& left, const FileOccurrence& right) {
                return names.isBefore(*left.occurrence, *right.occurrence);
              });
  }
  return found;
}

}  // namespace

std::optional<std::string> Ide::widenRename(std::vector<FileOccurrence>& sites) const {
  const Document& home = *sites.front().document;
  const std::string& name = home.names()[sites.front().occurrence->name].text;
  const auto refusal = [&](const FileOccurrence& fetch) {
    return fmt::format(
        "{} on line {} may fetch a member, and only running the program can tell of what",
        quote(name), fetch.document->rangeOf(*fetch.occurrence).start.line + 1);
  };
  const auto byOccurrence = [](const FileOccurrence& left, const FileOccurrence& right) {
    return std::less()(left.occurrence, right.occurrence);
  };
  std::vector<FileOccurrence> own = sites;
  std::ranges::sort(own, byOccurrence);
  std::vector<FileOccurrence> others = namesakes(home, name);
  std::erase_if(others, [&](const FileOccurrence& each) {
    return std::ranges::binary_search(own, each, byOccurrence);
  });

  const bool member = std::ranges::any_of(sites, isMember);
  const bool otherMember = std::ranges::any_of(others, isMember);
  // A local that is passed to an unknown function is far more usual than a fetch that it shadows.
  const auto atLarge = [](const FileOccurrence& each) {
    return each.document->names()[each.occurrence->name].scope == 0 && mayFetch(each);
  };
  if (!member) {
    const auto fetch = otherMember ? std::ranges::find_if(sites, atLarge) : sites.end();
    return fetch == sites.end() ? std::nullopt : std::optional(refusal(*fetch));
  }
  for (const FileOccurrence& each : others) {
    if (!atLarge(each)) continue;
    if (otherMember || definitionOf(*each.document, *each.occurrence)) return refusal(each);
    sites.push_back(each);
  }
  return std::nullopt;
}

}  // namespace polyasm::sexp
