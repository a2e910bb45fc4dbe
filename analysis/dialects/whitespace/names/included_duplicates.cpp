#include "analysis/dialects/whitespace/names/included_duplicates.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/names/payloads.h"

namespace polyasm::whitespace {
namespace {

std::span<const LinkedFile> includedBy(const Document& document) {
  return std::span(document.includeContext().seen).first(document.includeContext().includedCount);
}

/// The first definition of the label in this file that is sure to be assembled; null if none is.
const Occurrence* sureDefinition(const NameIndex& names, std::string_view label) {
  const Occurrence* each = names.definitionOf(names.find({Space::Label, label}));
  while (each != nullptr && (isOptional(*each) || each->payload.as<DefinedLabel>().silent))
    each = each->next == OccurrenceId::None ? nullptr : &names[each->next];
  return each;
}

/// An unconditional include, and the files that come with it.
struct Branch {
  Range range;
  std::set<const Document*> files;
};

std::vector<Branch> branchesOf(const Document& document) {
  std::vector<Branch> branches;
  for (const auto& [include, range] : document.includes()) {
    const Document* target = document.includeContext().targetOf(include);
    if (target == nullptr || include.conditional) continue;
    Branch branch{range, {target}};
    for (const LinkedFile& file : includedBy(*target)) branch.files.insert(file.document);
    // In a cycle, each file would leave the message to the next.
    if (branch.files.contains(&document)) branch.files = {target};
    branches.push_back(std::move(branch));
  }
  return branches;
}

struct Clash {
  FileOccurrence first;
  FileOccurrence second;
  size_t labels = 0;
};

/// Finds the branch that brings a second definition. If one branch has both, the file at its head
/// reports them.
void noteClash(const std::vector<FileOccurrence>& definitions, const std::vector<Branch>& branches,
               std::map<Range, Clash>& clashes) {
  FileOccurrence first;
  for (const Branch& branch : branches) {
    if (first && branch.files.contains(first.document)) continue;
    const auto brought = std::ranges::find_if(definitions, [&](const FileOccurrence& each) {
      return branch.files.contains(each.document);
    });
    if (brought == definitions.end()) continue;
    if (!first) {
      first = *brought;
      continue;
    }
    const auto hasBoth = [&](const Branch& other) {
      return other.files.contains(first.document) && other.files.contains(brought->document);
    };
    if (std::ranges::none_of(branches, hasBoth))
      ++clashes.try_emplace(branch.range, Clash{first, *brought}).first->second.labels;
  }
}

RelatedPlace placeOf(const FileOccurrence& site, std::string message) {
  return {site.document->rangeOf(*site.occurrence), std::move(message), site.document->path()};
}

std::string describe(const Clash& clash) {
  const Document& owner = *clash.second.document;
  return fmt::format(
      "label {} is defined both in {} and in {}{}",
      quote(owner.text().slice(owner.nameRangeOf(*clash.second.occurrence))),
      quote(clash.first.document->fileName()), quote(owner.fileName()),
      clash.labels == 1 ? "" : fmt::format(", like {}", countOf(clash.labels - 1, "other label")));
}

}  // namespace

void checkIncludedDuplicates(const Document& document, const Modes& modes,
                             std::vector<Diagnostic>& found) {
  if (document.includeContext().includedCount < 2) return;
  std::vector<Branch> branches;
  std::map<Range, Clash> clashes;
  for (const auto& [space, label] : document.namesRepeatedInIncludes()) {
    // If this file defines the label too, that definition gets the message.
    if (space != static_cast<NameSpace>(Space::Label) ||
        sureDefinition(document.names(), label) != nullptr)
      continue;
    std::vector<FileOccurrence> definitions;
    for (const LinkedFile& file : includedBy(document)) {
      if (const Occurrence* sure = sureDefinition(*file.names, label))
        definitions.push_back({file.document, sure});
    }
    if (definitions.size() < 2) continue;
    if (branches.empty()) branches = branchesOf(document);
    noteClash(definitions, branches, clashes);
  }
  for (const auto& [range, clash] : clashes) {
    found.push_back({range,
                     modes.has(kRepeatableLabels) ? Severity::Warning : Severity::Error,
                     Code::DuplicateLabel,
                     describe(clash),
                     {placeOf(clash.first, "first defined here"),
                      placeOf(clash.second, "defined again here")}});
  }
}

}  // namespace polyasm::whitespace
