#include "server/workspace/programs.h"

#include <fmt/core.h>

#include <set>
#include <unordered_map>
#include <unordered_set>

#include "analysis/diagnostics/wording.h"
#include "analysis/document.h"

namespace polyasm {
namespace {

bool joins(const Link& link) { return link.target != nullptr && link.search.prefix.empty(); }
bool lends(const Link& link) { return joins(link) && !link.search.implicit; }
bool surelyIncludes(const Link& link) { return lends(link) && !link.search.conditional; }

template <class Visit>
void forEachLink(const File& file, Visit visit) {
  for (const Include& include : file.includes) visit(include, file.links.at(include));
}

/// Files in the order that they were reached.
class ReachableFiles {
 public:
  explicit ReachableFiles(const File* start) { add(start); }

  const std::vector<const File*>& files() const { return files_; }
  bool has(const File* file) const { return known_.contains(file); }

  void add(const File* file) {
    if (known_.insert(file).second) files_.push_back(file);
  }

  ReachableFiles& follow(bool (*counts)(const Link&)) {
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
    for (size_t i = 0; i < files_.size(); ++i) {
      forEachLink(*files_[i], [&](const Include& /*include*/, const Link& link) {
        if (counts(link)) add(link.target);
      });
    }
    return *this;
  }

 private:
  std::vector<const File*> files_;
  std::unordered_set<const File*> known_;
};

using Includers = std::unordered_map<const File*, std::vector<const File*>>;

IncludeOutcome outcomeOf(const File& file, const Include& include, const Link& link) {
  if (link.target == nullptr) {
    if (link.search.builtIn || link.search.implicit) return {};
    return {{},
            Code::MissingInclude,
            fmt::format("cannot include {}: {}", quote(include.spelling), link.failure)};
  }
  const std::string& path = link.target->source.path();
  if (!surelyIncludes(link) || !ReachableFiles(link.target).follow(surelyIncludes).has(&file))
    return {path};
  return {path, Code::CyclicInclude,
          link.target == &file ? "this file includes itself"
                               : fmt::format("{} includes this file in turn, which makes a cycle",
                                             quote(include.spelling))};
}

void addIncluders(const File& file, const Includers& includers, ReachableFiles& program,
                  IncludeContext& around) {
  ReachableFiles above(&file);
  for (size_t i = 0; i < above.files().size(); ++i) {
    const auto found = includers.find(above.files()[i]);
    if (found == includers.end()) continue;
    for (const File* includer : found->second) {
      above.add(includer);
      program.add(includer);
      if (around.includerFlavour.empty() && includer != &file)
        around.includerFlavour = includer->lentFlavour;
    }
  }
}

IncludeContext surround(const File& file, const Includers& includers) {
  IncludeContext around;
  ReachableFiles program(&file);
  around.includedCount = program.follow(surelyIncludes).files().size() - 1;
  program.follow(joins);
  if (!file.source.choice().dialect->includerWords.empty())
    addIncluders(file, includers, program, around);
  program.follow(joins);
  around.isIncluded = includers.contains(&file);

  std::set<std::pair<const File*, std::string_view>> imported;
  std::vector<LinkedFile> prefixed;
  for (const File* member : program.files()) {
    if (member != &file) around.seen.push_back({member->source.document()});
    forEachLink(*member, [&](const Include& /*include*/, const Link& link) {
      if (link.target == nullptr && !link.search.implicit)
        (link.search.builtIn ? around.lacksBuiltIn : around.lacksFile) = true;
      if (link.target == nullptr || joins(link) ||
          !imported.emplace(link.target, link.search.prefix).second)
        return;
      ReachableFiles module(link.target);
      for (const File* each : module.follow(joins).files())
        prefixed.push_back({each->source.document(), link.search.prefix});
    });
  }
  around.seen.insert(around.seen.end(), prefixed.begin(), prefixed.end());
  forEachLink(file, [&](const Include& include, const Link& link) {
    around.outcomes[include] = outcomeOf(file, include, link);
  });
  return around;
}

}  // namespace

std::vector<IncludeContext> includeContextsOf(std::span<File* const> files) {
  Includers includers;
  std::unordered_map<const Document*, size_t> places;
  for (const File* file : files) {
    places.emplace(file->source.document(), places.size());
    forEachLink(*file, [&](const Include& /*include*/, const Link& link) {
      if (lends(link) && link.target != file) includers[link.target].push_back(file);
    });
  }
  std::vector<IncludeContext> all;
  all.reserve(files.size());
  for (const File* file : files) all.push_back(surround(*file, includers));
  for (size_t i = 0; i < files.size(); ++i) {
    for (const auto& [document, prefix] : all[i].seen)
      all[places.at(document)].seenBy.push_back({files[i]->source.document(), prefix});
  }
  return all;
}

}  // namespace polyasm
