#include "analysis/dialects/sexp/ide/member_rename.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/names/model.h"
#include "analysis/ide/support/classified_tokens.h"

namespace polyasm::sexp {
namespace {

bool isMember(const FileOccurrence& site) {
  return membershipOf(*site.occurrence) == Membership::Member;
}

/// Whether the site is the `name` of `(head name)`, and `head` is not known to be a function.
bool mayFetchMember(const FileOccurrence& site) {
  if (membershipOf(*site.occurrence) != Membership::MayFetch) return false;
  const Document& document = *site.document;
  // If a local has this name, the site is far more likely to pass that local than to fetch a
  // member.
  if (document.names()[site.occurrence->name].scope != kFileScope) return false;
  const ClassifiedTokens before =
      codeOnLineBefore(document, document.rangeOf(*site.occurrence).start);
  const Occurrence* head = before.empty() || before.back().text == ")"
                               ? nullptr
                               : document.occurrenceAt(before.back().start);
  if (head == nullptr) return true;
  const FileOccurrence called = document.definitionOf(*head);
  if (!called) return findBuiltin(before.back().text) == nullptr || before.back().text == "self";
  return bindingOf(*called.occurrence) != Binding::Function &&
         bindingOf(*called.occurrence) != Binding::Macro;
}

/// The definitions and reads of all names with this spelling, whatever their scope, in a file and
/// in the files linked with it. Each file's are in the order of its text.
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
      if (!names[id].isIn(Space::Name) || names[id].text() != name) return;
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

/// Removes from `all` the occurrences that are among `unwanted`.
void removeAll(std::vector<FileOccurrence>& all, std::vector<FileOccurrence> unwanted) {
  std::ranges::sort(unwanted, {}, &FileOccurrence::occurrence);
  std::erase_if(all, [&](const FileOccurrence& each) {
    return std::ranges::binary_search(unwanted, each.occurrence, {}, &FileOccurrence::occurrence);
  });
}

}  // namespace

std::optional<std::string> addMemberFetches(std::vector<FileOccurrence>& sites) {
  assert(!sites.empty());
  const Document& home = *sites.front().document;
  const std::string_view name = home.names()[sites.front().occurrence->name].text();
  const auto refusal = [&](const FileOccurrence& fetch) {
    return fmt::format(
        "{} on line {} may fetch a member, and only running the program can tell of what",
        quote(name), fetch.document->rangeOf(*fetch.occurrence).start.line + 1);
  };
  std::vector<FileOccurrence> others = namesakes(home, name);
  removeAll(others, sites);
  const bool hasOtherMember = std::ranges::any_of(others, isMember);

  if (std::ranges::none_of(sites, isMember)) {
    // One of this name's references may really fetch the member that has the same spelling.
    const auto fetch = hasOtherMember ? std::ranges::find_if(sites, mayFetchMember) : sites.end();
    return fetch == sites.end() ? std::nullopt : std::optional(refusal(*fetch));
  }
  for (const FileOccurrence& each : others) {
    if (!mayFetchMember(each)) continue;
    if (hasOtherMember || each.document->definitionOf(*each.occurrence)) return refusal(each);
    sites.push_back(each);
  }
  return std::nullopt;
}

}  // namespace polyasm::sexp
