#include "analysis/program/include_graph.h"

#include <fmt/core.h>

#include <set>
#include <unordered_map>
#include <unordered_set>

#include "analysis/diagnostics/wording.h"

namespace polyasm {
namespace {

/// The target's names are seen as they are written, without a prefix.
bool sharesNames(const IncludeEdge& edge) {
  return edge.target != nullptr && edge.search.prefix.empty();
}

/// The target also counts as included, so it may see the names of its includer.
bool makesIncluded(const IncludeEdge& edge) { return sharesNames(edge) && !edge.search.implicit; }

bool alwaysIncludes(const IncludeEdge& edge) {
  return makesIncluded(edge) && !edge.include.conditional;
}

bool forbidsCycles(const IncludeEdge& edge) {
  return alwaysIncludes(edge) && !edge.search.allowsCycles;
}

LinkedFile linkTo(const ProgramFile& file, std::string prefix = {}) {
  return {file.document, &file.document->names(), std::move(prefix)};
}

/// A set of files that remembers the order in which they were reached.
class ReachableFiles {
 public:
  explicit ReachableFiles(const ProgramFile* start) { add(start); }

  const std::vector<const ProgramFile*>& files() const { return files_; }
  bool has(const ProgramFile* file) const { return known_.contains(file); }

  void add(const ProgramFile* file) {
    if (known_.insert(file).second) files_.push_back(file);
  }

  /// Adds all that can be reached along the edges that `counts` accepts, breadth first.
  ReachableFiles& follow(bool (*counts)(const IncludeEdge&)) {
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
    for (size_t i = 0; i < files_.size(); ++i) {
      for (const IncludeEdge& edge : files_[i]->includes) {
        if (counts(edge)) add(edge.target);
      }
    }
    return *this;
  }

 private:
  std::vector<const ProgramFile*> files_;
  std::unordered_set<const ProgramFile*> known_;
};

using Includers = std::unordered_map<const ProgramFile*, std::vector<const ProgramFile*>>;

IncludeOutcome outcomeOf(const ProgramFile& file, const IncludeEdge& edge) {
  const std::string& spelling = edge.include.spelling;
  if (edge.target == nullptr) {
    if (edge.search.builtIn || edge.search.implicit) return {};
    return {nullptr, Code::MissingInclude,
            fmt::format("cannot include {}: {}{}", quote(spelling), edge.failure,
                        edge.suggestion.empty() ? "" : didYouMean(edge.suggestion)),
            edge.suggestion};
  }
  const Document* target = edge.target->document;
  if (!forbidsCycles(edge) || !ReachableFiles(edge.target).follow(forbidsCycles).has(&file))
    return {target};
  return {target, Code::CyclicInclude,
          edge.target == &file
              ? "this file includes itself"
              : fmt::format("{} includes this file in turn, which makes a cycle", quote(spelling))};
}

/// Adds the files that include `file`, directly or not, and takes the nearest one's flavour.
void addIncluders(const ProgramFile& file, const Includers& includers, ReachableFiles& seen,
                  IncludeContext& context) {
  ReachableFiles above(&file);
  for (size_t i = 0; i < above.files().size(); ++i) {
    const auto found = includers.find(above.files()[i]);
    if (found == includers.end()) continue;
    for (const ProgramFile* includer : found->second) {
      above.add(includer);
      seen.add(includer);
      if (context.includerFlavour.empty() && includer != &file)
        context.includerFlavour = includer->lentFlavour;
    }
  }
}

void noteMissing(const IncludeSearch& search, IncludeContext& context) {
  if (search.implicit) return;
  (search.builtIn ? context.lacksBuiltIn : context.lacksFile) = true;
  context.lacksSharedNames |= !search.builtIn && search.prefix.empty();
}

/// Adds the modules that the files import, and those that the modules import in turn, each under
/// its own prefix. Notes the includes of all these files that lead nowhere.
void addImports(ReachableFiles files, IncludeContext& context) {
  std::set<std::pair<const ProgramFile*, std::string_view>> imported;
  for (size_t i = 0; i < files.files().size(); ++i) {
    for (const IncludeEdge& edge : files.files()[i]->includes) {
      if (edge.target == nullptr) noteMissing(edge.search, context);
      if (edge.target == nullptr || sharesNames(edge) ||
          imported.contains({edge.target, edge.search.prefix}))
        continue;
      ReachableFiles module(edge.target);
      for (const ProgramFile* each : module.follow(sharesNames).files()) {
        if (imported.emplace(each, edge.search.prefix).second)
          context.seen.push_back(linkTo(*each, edge.search.prefix));
        files.add(each);
      }
    }
  }
}

/// All of the context but `seenBy`.
IncludeContext contextOf(const ProgramFile& file, const Includers& includers) {
  IncludeContext context;
  ReachableFiles seen(&file);
  context.includedCount = seen.follow(alwaysIncludes).files().size() - 1;
  seen.follow(sharesNames);
  addIncluders(file, includers, seen, context);
  seen.follow(sharesNames);
  context.isIncluded = includers.contains(&file);

  for (const ProgramFile* member : seen.files()) {
    if (member != &file) context.seen.push_back(linkTo(*member));
  }
  addImports(std::move(seen), context);
  for (const IncludeEdge& edge : file.includes)
    context.outcomes[edge.include] = outcomeOf(file, edge);
  return context;
}

}  // namespace

std::vector<IncludeContext> includeContextsOf(std::span<ProgramFile* const> files) {
  Includers includers;
  std::unordered_map<const Document*, size_t> places;
  for (const ProgramFile* file : files) {
    places.emplace(file->document, places.size());
    for (const IncludeEdge& edge : file->includes) {
      assert(edge.followed);
      if (makesIncluded(edge) && edge.target != file && file->standing != Standing::Detached)
        includers[edge.target].push_back(file);
    }
  }
  std::vector<IncludeContext> contexts;
  contexts.reserve(files.size());
  for (const ProgramFile* file : files) contexts.push_back(contextOf(*file, includers));
  for (size_t i = 0; i < files.size(); ++i) {
    const auto users = files[i]->standing == Standing::Detached ? &IncludeContext::seenByDetached
                                                                : &IncludeContext::seenBy;
    for (const LinkedFile& seen : contexts[i].seen)
      (contexts[places.at(seen.document)].*users).push_back(linkTo(*files[i], seen.prefix));
  }
  return contexts;
}

const SourceText& textOf(const RelatedPlace& place, const Document& document) {
  for (const LinkedFile& seen : document.includeContext().seen) {
    if (!place.path.empty() && seen.document->path() == place.path) return seen.document->text();
  }
  assert(place.path.empty() || place.path == document.path());
  return document.text();
}

}  // namespace polyasm
