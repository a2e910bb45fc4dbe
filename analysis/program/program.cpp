#include "analysis/program/program.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>

#include "analysis/frontend.h"

namespace polyasm {
namespace {

/// Real programs converge in a few rounds. The limit is for files whose macros undo each other's.
constexpr int kMaxRounds = 32;

/// The order of the files decides which of two includers lends its flavour, so it must not depend
/// on the order in which they were opened.
void sortByPath(std::vector<ProgramFile*>& files) {
  std::ranges::stable_sort(files, {}, [](const ProgramFile* file) -> const std::string& {
    return file->document->path();
  });
}

void unfollow(IncludeEdge& edge) { edge = {std::move(edge.include)}; }

using Documents = std::unordered_set<const Document*>;

bool links(const IncludeContext& context, const Documents& documents) {
  const auto isAmong = [&](const LinkedFile& file) { return documents.contains(file.document); };
  return std::ranges::any_of(context.seen, isAmong) ||
         std::ranges::any_of(context.seenBy, isAmong) ||
         std::ranges::any_of(context.seenByDetached, isAmong);
}

IncludeContext without(const Documents& documents, IncludeContext context) {
  const auto isAmong = [&](const LinkedFile& file) { return documents.contains(file.document); };
  context.includedCount -=
      std::ranges::count_if(std::span(context.seen).first(context.includedCount), isAmong);
  std::erase_if(context.seen, isAmong);
  std::erase_if(context.seenBy, isAmong);
  std::erase_if(context.seenByDetached, isAmong);
  std::erase_if(context.outcomes,
                [&](const auto& each) { return documents.contains(each.second.target); });
  return context;
}

void analyseAlone(Document& document) {
  try {
    document.analyse();
  } catch (const std::bad_alloc&) {
    throw AnalysisFailure(document, "memory ran out");
  } catch (const std::exception& error) {
    throw AnalysisFailure(document, error.what());
  }
}

}  // namespace

std::vector<Include> distinctIncludesOf(const Document& document) {
  std::vector<Include> includes = document.frontend().implicitIncludes();
  std::set<Include> known;
  for (PlacedInclude& each : document.includes()) {
    if (known.size() <= kMaxIncludesPerFile && known.insert(each.include).second)
      includes.push_back(std::move(each.include));
  }
  return includes;
}

ProgramFile& Program::fileOf(Document& document) {
  const auto [entry, joins] = files_.try_emplace(&document, ProgramFile{&document});
  // A document that was in the program before has missed the changes since it left.
  if (joins) document.setIncludeContext({});
  return entry->second;
}

bool Program::hasRoot(const Document* document) const {
  const auto found = files_.find(document);
  return found != files_.end() && found->second.isRoot();
}

void Program::addRoot(Document& document, Standing standing) {
  ProgramFile& file = fileOf(document);
  file.standing = standing;
  stale_.push_back(&file);
  linksAreStale_ = true;
}

void Program::remove(const std::vector<const Document*>& documents) {
  Documents removed;
  for (const Document* document : documents) {
    if (contains(document)) removed.insert(document);
  }
  if (removed.empty()) return;
  std::erase_if(stale_, [&](const ProgramFile* file) { return removed.contains(file->document); });
  for (auto& [other, file] : files_) {
    if (removed.contains(other)) continue;
    for (IncludeEdge& edge : file.includes) {
      if (edge.target != nullptr && removed.contains(edge.target->document)) unfollow(edge);
    }
    // The other links must stay, or they would miss the edits that are still to be analysed.
    if (!links(other->includeContext(), removed)) continue;
    file.document->setIncludeContext(without(removed, other->includeContext()));
    markAffected(file);
  }
  for (const Document* document : removed) {
    files_.erase(document);
    affected_.erase(document);
  }
  linksAreStale_ = true;
}

void Program::markEdited(const Document& document) { stale_.push_back(&files_.at(&document)); }

bool Program::forgetIncludesIf(
    const std::function<bool(const Document&, const IncludeEdge&)>& isOutdated) {
  bool any = false;
  for (auto& [document, file] : files_) {
    for (IncludeEdge& edge : file.includes) {
      if (!edge.followed || !isOutdated(*document, edge)) continue;
      unfollow(edge);
      any = true;
    }
  }
  linksAreStale_ |= any;
  return any;
}

void Program::seekAllIncluders(bool all) {
  linksAreStale_ |= std::exchange(seeksAllIncluders_, all) != all;
}

Program::Update Program::update(FileResolver& resolver) {
  Update result;
  for (int round = 0; linksAreStale_ || !stale_.empty(); ++round) {
    if (round == kMaxRounds) {
      // Each document must be readable afterwards, even though its neighbours lag behind it.
      for (ProgramFile* file : stale_) analyseAlone(*file->document);
      return {false, result.relinked, true};
    }
    result.changed = true;
    result.relinked |= linksAreStale_;
    if (linksAreStale_) relink(resolver);
    for (size_t due = stale_.size(); due > 0; --due) {
      ProgramFile& file = *stale_.front();
      stale_.pop_front();
      analyse(file);
    }
  }
  return result;
}

std::set<const Document*> Program::takeAffected() { return std::exchange(affected_, {}); }

void Program::analyse(ProgramFile& file) {
  Document& document = *file.document;
  analyseAlone(document);
  for (const SharedName& change : document.takeSharedChanges()) {
    document.includeContext().forEachConcerned(
        change.text, [&](const Document* concerned, std::string_view name) {
          ProgramFile& other = files_.at(concerned);
          if (other.document->changedElsewhere(change.space, name)) markAffected(other);
        });
  }
  noteIncludes(file);
}

/// Brings the file's edges into line with its text. An edge that was there before is kept.
void Program::noteIncludes(ProgramFile& file) {
  const Document& document = *file.document;
  // Each flavour looks for includes in its own way.
  if (std::exchange(file.flavour, document.flavour()) != document.flavour()) {
    std::ranges::for_each(file.includes, unfollow);
    linksAreStale_ |= !file.includes.empty();
  }
  const std::string_view lent = document.frontend().flavourToLend();
  linksAreStale_ |= std::exchange(file.lentFlavour, lent) != lent;

  std::vector<Include> includes = distinctIncludesOf(document);
  if (std::ranges::equal(includes, file.includes, {}, {}, &IncludeEdge::include)) return;
  std::map<Include, IncludeEdge> old;
  // An include that was past the limit may now be within it.
  if (file.includes.size() > kMaxIncludesPerFile)
    file.includes.erase(file.includes.begin() + kMaxIncludesPerFile, file.includes.end());
  for (const IncludeEdge& edge : std::exchange(file.includes, {})) old.emplace(edge.include, edge);
  for (Include& include : includes) {
    const auto known = file.includes.size() < kMaxIncludesPerFile ? old.find(include) : old.end();
    file.includes.push_back(known != old.end() ? known->second : IncludeEdge{std::move(include)});
  }
  linksAreStale_ = true;
}

void Program::markAffected(ProgramFile& file) {
  if (stale_.empty() || stale_.back() != &file) stale_.push_back(&file);
  if (file.isRoot()) affected_.insert(file.document);
}

void Program::relink(FileResolver& resolver) {
  std::vector<ProgramFile*> needed = gatherFiles(resolver);
  const std::unordered_set<const ProgramFile*> kept(needed.begin(), needed.end());
  std::vector<const Document*> idle;
  for (const auto& [document, file] : files_) {
    if (!kept.contains(&file)) idle.push_back(document);
  }
  remove(idle);

  sortByPath(needed);
  std::vector<IncludeContext> contexts = includeContextsOf(needed);
  for (size_t i = 0; i < needed.size(); ++i) {
    if (needed[i]->document->setIncludeContext(std::move(contexts[i]))) markAffected(*needed[i]);
  }
  linksAreStale_ = false;
}

/// The roots, and all that includes connect with them.
std::vector<ProgramFile*> Program::gatherFiles(FileResolver& resolver) {
  std::vector<ProgramFile*> gathered;
  for (auto& [document, file] : files_) {
    if (file.isRoot()) gathered.push_back(&file);
  }
  sortByPath(gathered);
  std::unordered_set<const ProgramFile*> known(gathered.begin(), gathered.end());
  const auto add = [&](ProgramFile& file) {
    if (known.insert(&file).second) gathered.push_back(&file);
  };
  lacksIncluders_ = false;
  const auto addIncluders = [&](const ProgramFile& file, size_t most) {
    const auto includers = resolver.includersOf(*file.document, most);
    lacksIncluders_ |= !includers;
    for (Document* includer : includers.value_or(std::vector<Document*>())) add(fileOf(*includer));
  };

  // A file sees the names of its includers, so those of the roots are never left out.
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (size_t i = 0; i < gathered.size(); ++i) addIncluders(*gathered[i], SIZE_MAX);
  const size_t rootsAndAbove = gathered.size();
  for (size_t i = 0; i < gathered.size(); ++i) {
    ProgramFile& file = *gathered[i];
    analyse(file);
    followIncludes(file, resolver);
    for (const IncludeEdge& edge : file.includes) {
      if (edge.target != nullptr) add(*edge.target);
    }
    if (i >= rootsAndAbove) addIncluders(file, seeksAllIncluders_ ? SIZE_MAX : kMaxOtherIncluders);
  }
  return gathered;
}

void Program::followIncludes(ProgramFile& file, FileResolver& resolver) {
  const Document& document = *file.document;
  for (size_t i = 0; i < file.includes.size(); ++i) {
    IncludeEdge& edge = file.includes[i];
    if (std::exchange(edge.followed, true)) continue;
    if (i >= kMaxIncludesPerFile) {
      edge.failure = fmt::format("only {} includes of a file are followed", kMaxIncludesPerFile);
      continue;
    }
    edge.search = document.frontend().searchFor(edge.include, dottedExtensionOf(document.path()));
    FileResolver::Found found = resolver.resolve(document, edge.include, edge.search);
    edge.target = found.document != nullptr ? &fileOf(*found.document) : nullptr;
    edge.failure = std::move(found.failure);
    edge.suggestion = std::move(found.suggestion);
  }
}

}  // namespace polyasm
