#include "server/workspace/workspace.h"

#include <algorithm>
#include <utility>

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

/// Real programs settle in a few. The limit is for files whose macros undo each other's.
constexpr int kMaxRounds = 32;

/// Unwinds whatever was using the file's document.
struct AnalysisFailed {
  File* file;
  std::string reason;
};

bool hasSameProblems(const ConfigurationFile* file,
                     const std::vector<std::shared_ptr<const ConfigurationFile>>& before) {
  return file != nullptr && std::ranges::any_of(before, [&](const auto& old) {
           return old->path == file->path && old->layer.problems == file->layer.problems;
         });
}

}  // namespace

File& Workspace::open(const OpenedText& opened) {
  auto file = std::make_unique<File>(
      DialectClues{forced_.dialect, forced_.flavour, opened.languageId, opened.path, opened.text},
      configuration_->of(opened.onDisk ? opened.path : ""));
  file->open = true;
  if (opened.onDisk) file->folder = parentOf(opened.path);

  std::string identity = opened.onDisk ? identityOf(opened.path) : '\0' + opened.path;
  // Of two open texts for one file, the first is the one that others include.
  while (files_.contains(identity) && files_[identity]->open) identity += '\0';
  if (const auto onDisk = files_.find(identity); onDisk != files_.end()) remove(*onDisk->second);
  File& kept = *(files_[identity] = std::move(file));
  stale_.push_back(&kept);
  for (const auto& [key, each] : files_)
    std::erase_if(each->links, [](const auto& link) { return link.second.target == nullptr; });
  linksAreStale_ = true;
  return kept;
}

void Workspace::edit(File& file, Range range, std::string_view replacement) {
  file.source.edit(range, replacement);
  edited_.insert(&file);
}

void Workspace::close(File& file) {
  remove(file);
  mayHaveIdleConfiguration_ = true;
}

void Workspace::remove(File& file) {
  detach(file);
  edited_.erase(&file);
  affected_.erase(&file);
  std::erase(stale_, &file);
  std::erase_if(files_, [&](const auto& entry) { return entry.second.get() == &file; });
}

/// Has all others forget the file and its document, which need no longer exist.
void Workspace::detach(const File& file) {
  const auto owned =
      std::ranges::find_if(owners_, [&](const auto& entry) { return entry.second == &file; });
  const Document* document = owned == owners_.end() ? nullptr : owned->first;
  if (owned != owners_.end()) owners_.erase(owned);
  const auto names = [&](const std::vector<LinkedFile>& list) {
    return std::ranges::count(list, document, &LinkedFile::document) > 0;
  };
  for (const auto& [identity, other] : files_) {
    std::erase_if(other->links, [&](const auto& link) { return link.second.target == &file; });
    Document* theirs = other->source.document();
    if (other.get() == &file || theirs == nullptr) continue;
    if (!names(theirs->includeContext().seen) && !names(theirs->includeContext().seenBy)) continue;
    theirs->setIncludeContext({});
    affect(*other);
  }
  linksAreStale_ = true;
}

void Workspace::setEditorSettings(Layer settings) {
  configuration_->editor = {std::move(settings), roots};
  reconfigure();
}

void Workspace::pollConfiguration() {
  if (configuration_->isStale()) reconfigure();
}

/// Reads the configuration anew, and keeps only that of the present files.
void Workspace::reconfigure() {
  const auto before = configuration_->files();
  configuration_->forget();
  std::vector<File*> changed;
  for (const auto& [identity, file] : files_) {
    const std::string path = file->folder.empty() ? "" : file->source.path();
    // An open configuration file shows the problems of the one on disk.
    if (file->source.configure(configuration_->of(path)) ||
        (isConfigurationFile(path) &&
         !hasSameProblems(configuration_->fileFor(path).get(), before)))
      changed.push_back(file.get());
  }
  if (changed.empty()) return;
  for (const auto& [identity, file] : files_) file->links.clear();
  linksAreStale_ = true;
  for (File* file : changed) {
    if (!file->open) {
      remove(*file);
      continue;
    }
    edited_.insert(file);
    affected_.insert(file);
    reconfigured_ = true;
  }
}

void Workspace::poll() {
  pollConfiguration();
  std::vector<File*> changed;
  for (const auto& [identity, file] : files_) {
    if (!file->open && file->stamp != stampOf(file->source.path())) changed.push_back(file.get());
    linksAreStale_ |= std::erase_if(file->links, [](const auto& link) {
                        return link.second.target == nullptr;
                      }) > 0;
  }
  for (File* file : changed) remove(*file);
}

void Workspace::refresh() {
  scan_.forget();
  for (const auto& [identity, file] : files_) file->links.clear();
  linksAreStale_ = true;
  reconfigure();
  poll();
}

void Workspace::settle() {
  for (File* file : std::exchange(edited_, {})) {
    if (file->source.chooseAgain()) detach(*file);
    stale_.push_back(file);
  }
  for (int round = 0; round < kMaxRounds && (linksAreStale_ || !stale_.empty()); ++round) {
    try {
      if (linksAreStale_) relink();
      for (File* file : std::exchange(stale_, {})) analyse(*file);
    } catch (AnalysisFailed& failure) {
      abandon(*failure.file, std::move(failure.reason));
      --round;
    }
  }
  // Only now are the files gone that were read for the sake of a closed one.
  if (!std::exchange(mayHaveIdleConfiguration_, false)) return;
  reconfigure();
  settle();
}

void Workspace::abandon(File& file, std::string reason) {
  file.source.abandon(std::move(reason));
  file.includes.clear();
  file.links.clear();
  detach(file);
  for (const auto& [identity, each] : files_) stale_.push_back(each.get());
}

void Workspace::analyse(File& file) {
  Document* document = file.source.document();
  if (document == nullptr) return;
  try {
    document->analyse();
  } catch (const std::bad_alloc&) {
    throw AnalysisFailed{&file, "memory ran out"};
  } catch (const std::exception& error) {
    throw AnalysisFailed{&file, error.what()};
  }
  for (const SharedName& change : document->takeSharedChanges()) share(*document, change);

  std::vector<Include> includes = document->frontend().implicitIncludes();
  std::set<Include> known;
  for (PlacedInclude& each : document->includes()) {
    if (known.size() <= kMaxIncludesPerFile && known.insert(each.include).second)
      includes.push_back(std::move(each.include));
  }
  if (std::exchange(file.flavour, document->flavour()) != document->flavour() &&
      !file.links.empty()) {
    file.links.clear();
    linksAreStale_ = true;
  }
  const std::string_view lent = document->frontend().flavourToLend();
  linksAreStale_ |= std::exchange(file.lentFlavour, lent) != lent || includes != file.includes;
  file.includes = std::move(includes);
}

void Workspace::share(const Document& document, const SharedName& change) {
  document.includeContext().forEachConcerned(
      change.name, [&](const Document* other, std::string_view name) {
        File& file = *owners_.at(other);
        if (file.source.document()->changedElsewhere(change.space, name)) affect(file);
      });
}

void Workspace::affect(File& file) {
  if (stale_.empty() || stale_.back() != &file) stale_.push_back(&file);
  if (file.open) affected_.insert(&file);
}

std::set<const File*> Workspace::takeAffected() { return std::exchange(affected_, {}); }

}  // namespace polyasm
