#include "server/workspace/index.h"

#include <algorithm>
#include <utility>

#include "analysis/dialects/registry.h"
#include "server/platform/log.h"

namespace polyasm {
namespace {

/// Looking at so many unchanged files takes about as long as nobody notices.
constexpr size_t kFilesWorthWaitingFor = 3000;
constexpr size_t kLargeIncluderBytes = size_t{1} << 20U;

bool isExtensionWithIncludes(std::string_view extension) {
  return std::ranges::any_of(dialects(), [&](const Dialect& each) {
    return each.hasIncludes() && std::ranges::count(each.extensions, extension) > 0;
  });
}

}  // namespace

void WorkspaceIndex::configure(WorkspaceFolders folders, EditorSettings editor) {
  if (folders.named != folders_.named) {
    listings_.clear();
    ++listingChanges_;
  }
  folders_ = std::move(folders);
  files_.configuration().editor = std::move(editor);
  files_.reconfigure(folders_.roots());
  searchedFor_.clear();
}

void WorkspaceIndex::close(const std::string& path) { noteChanges(files_.close(path)); }

void WorkspaceIndex::rescan() {
  if (files_.configuration().isStale()) files_.reconfigure(folders_.roots());
  searchedFor_.clear();
  scans_.clear();
  due_.clear();
  files_.beginRound();
  isFullScan_ = true;
  isAwaited_ |= files_.size() <= kFilesWorthWaitingFor;
  lastScan_ = std::chrono::steady_clock::now();
  for (const std::string& folder : folders_.named) listings_.try_emplace({folder});
  for (const auto& [folder, listing] : listings_) scans_.push_back({folder});
}

void WorkspaceIndex::noteChanges(const std::vector<std::string>& paths) {
  for (const std::string& path : paths) {
    if (isConfigurationFile(path) || fileNameOf(path) == ".gitignore") return rescan();
    const bool isKnown = files_.find(path) != nullptr;
    if (isKnown && isRegularFile(path)) {
      std::ranges::move(files_.visit({path}, true), std::back_inserter(due_));
      isAwaited_ |= scans_.empty();
    } else if (isKnown || isWalked(path)) {
      return rescan();
    }
  }
}

/// A build may write thousands of ignored files, which are no reason to scan.
bool WorkspaceIndex::isWalked(const std::string& path) {
  return std::ranges::any_of(listings_, [&](const auto& each) {
    const auto& [folder, extension] = each.first;
    if (extension) return parentOf(path) == folder && extensionOf(path) == *extension;
    try {
      return isWithin(path, folder) &&
             !skipReasonFor(path, folder, files_.configuration(), options_.walk);
    } catch (const std::runtime_error&) {
      return false;  // A folder whose ignore file cannot be read is not walked.
    }
  });
}

bool WorkspaceIndex::step() {
  if (!isScanning()) return false;
  if (due_.empty()) {
    advance(scans_.front());
  } else {
    visitDue();
  }
  if (!isScanning() && std::exchange(isFullScan_, false)) {
    files_.endRound();
    lastScan_ = std::chrono::steady_clock::now();
  }
  return true;
}

void WorkspaceIndex::visitDue() {
  const FileToVisit next = std::move(due_.front());
  due_.pop_front();
  std::ranges::move(files_.visit(next), std::back_inserter(due_));
}

void WorkspaceIndex::advance(Scan& scan) {
  if (scan.folder.extension) {
    listNearby(scan.folder);
    return scans_.pop_front();
  }
  if (!scan.walk)
    scan.walk =
        std::make_unique<FolderWalk>(scan.folder.path, files_.configuration(), options_.walk);
  std::optional<WalkedPath> next = scan.walk->next();
  scan.found.isCut = next && scan.found.paths.size() == kMaxWalkedFiles;
  if (!next || scan.found.isCut) {
    keep(scan.folder, std::move(scan.found));
    return scans_.pop_front();
  }
  if (!next->failure.empty()) return logDebug("not indexed", next->failure);
  scan.found.paths.insert(next->path);
  visitLater(std::move(next->path));
}

void WorkspaceIndex::visitLater(std::string path) {
  if (!options_.isThorough) {
    const bool isForeign =
        ruledOutByName(path) && files_.configuration().of(path).byFile.dialect == nullptr;
    if (isForeign || stampOf(path).size > kLargeIncluderBytes) return;
  }
  due_.push_back({std::move(path)});
}

void WorkspaceIndex::listNearby(const SearchedFolder& folder) {
  Listing found;
  for (const FolderEntry& entry : entriesOf(folder.path)) {
    const std::string extension = extensionOf(entry.name);
    if (entry.isRegularFile && !entry.name.starts_with('.') &&
        (extension == folder.extension || isExtensionWithIncludes(extension)))
      visitLater(*found.paths.insert(joinPath(folder.path, entry.name)).first);
  }
  keep(folder, std::move(found));
}

void WorkspaceIndex::keep(const SearchedFolder& folder, Listing listing) {
  Listing& kept = listings_[folder];
  if (kept.paths != listing.paths) ++listingChanges_;
  kept = std::move(listing);
}

void WorkspaceIndex::scanWhilePatient() {
  if (options_.patience && !std::exchange(isAwaited_, false)) return;
  const auto start = std::chrono::steady_clock::now();
  while (step()) {
    if (options_.patience && std::chrono::steady_clock::now() - start > *options_.patience) return;
  }
}

std::optional<uint64_t> WorkspaceIndex::catchUp() {
  const std::scoped_lock lock(mutex_);
  scanWhilePatient();
  return isScanning() ? std::nullopt : std::optional(files_.linksVersion() + listingChanges_);
}

/// Lists a folder for the first time. One that is not walked is quick to list, and is done at once.
void WorkspaceIndex::search(const SearchedFolder& folder) {
  if (!listings_.try_emplace(folder).second) return;
  if (folder.extension) {
    listNearby(folder);
    while (!due_.empty()) visitDue();
  } else {
    scans_.push_back({folder});
    isAwaited_ = true;
  }
}

std::vector<std::string> WorkspaceIndex::includersOf(const std::string& path) {
  const std::scoped_lock lock(mutex_);
  const auto [entry, fresh] = searchedFor_.try_emplace({parentOf(path), extensionOf(path)});
  std::vector<SearchedFolder>& searched = entry->second;
  if (fresh) searched = foldersWithIncludersOf(path, folders_);
  for (const SearchedFolder& folder : searched) search(folder);
  scanWhilePatient();

  const IndexedFile* indexed = files_.find(path);
  const bool knowsIdentity = indexed != nullptr && !indexed->identity.empty();
  std::vector<std::string> includers;
  for (const std::string& includer :
       files_.includersOf(knowsIdentity ? indexed->identity : identityOf(path))) {
    const IndexedFile& file = *files_.find(includer);
    const auto lists = [&](const SearchedFolder& folder) {
      return listings_.at(folder).paths.contains(includer);
    };
    // The index may know of other files, but only because of where other answers were sought.
    const bool counts =
        std::ranges::any_of(searched, lists) || !files_.includersOf(file.identity).empty();
    if (counts && !files_.isOpen(file)) includers.push_back(includer);
  }
  return includers;
}

const Dialect* WorkspaceIndex::includerDialectOf(const std::string& path) {
  if (ruledOutByName(path)) scanWhilePatient();
  const IndexedFile* file = files_.find(path);
  const bool isIncluded = file != nullptr && !files_.includersOf(file->identity).empty();
  return isIncluded && file->dialect == nullptr ? file->readAs : nullptr;
}

bool WorkspaceIndex::isSource(const std::string& path) const {
  const IndexedFile* file = files_.find(path);
  return file != nullptr && file->dialect != nullptr &&
         std::ranges::any_of(folders_.named, [&](const std::string& folder) {
           const auto listing = listings_.find({folder});
           return listing != listings_.end() && listing->second.paths.contains(path);
         });
}

std::vector<std::string> WorkspaceIndex::sources() const {
  std::set<std::string> paths;
  for (const auto& [folder, listing] : listings_) {
    for (const std::string& path : listing.paths) {
      if (isSource(path)) paths.insert(path);
    }
  }
  return {paths.begin(), paths.end()};
}

std::string WorkspaceIndex::oversizedFolder() const {
  for (const std::string& folder : folders_.named) {
    const auto listing = listings_.find({folder});
    if (listing != listings_.end() && listing->second.isCut) return folder;
  }
  return {};
}

}  // namespace polyasm
