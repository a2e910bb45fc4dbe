// The index of the workspace: which source files there are on disk, and which include which. It
// scans in small steps, so that the server can answer in between, and reads only what has changed.
#pragma once

#include <chrono>
#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "server/workspace/file_index.h"
#include "server/workspace/project_folders.h"
#include "server/workspace/walk.h"

namespace polyasm {

/// How many files of any kind are looked at below one folder.
inline constexpr size_t kMaxWalkedFiles = 200'000;

struct IndexOptions {
  WalkOptions walk;
  ForcedChoice forced;
  /// Without this, a file is passed over if it is large, or is named like another language and not
  /// configured to be in one of ours.
  bool isThorough = true;
  /// How long an answer waits for a scan; without this, until the scan is done.
  std::optional<std::chrono::milliseconds> patience;
};

/// Several threads may call `includersOf` and `catchUp` at once, but nothing else.
class WorkspaceIndex {
 public:
  explicit WorkspaceIndex(IndexOptions options = {})
      : options_(std::move(options)), files_(options_.forced) {}

  /// Takes effect with the next scan.
  void configure(WorkspaceFolders folders, EditorSettings editor = {});
  const WorkspaceFolders& folders() const { return folders_; }
  void open(const std::string& path) { files_.open(path); }
  void close(const std::string& path);

  /// Starts to scan the named folders, and those that `includersOf` has needed.
  void rescan();
  /// These files or folders have been changed, made or removed.
  void noteChanges(const std::vector<std::string>& paths);
  std::chrono::steady_clock::time_point lastScan() const { return lastScan_; }

  bool isScanning() const { return !scans_.empty() || !due_.empty(); }
  /// Does a little of the scan. Returns false if there was nothing to do.
  bool step();
  /// Scans to the end, unless that would take long. Returns the `FileIndex::linksVersion` if the
  /// index is then complete.
  std::optional<uint64_t> catchUp();

  /// The files that include this one and are not open, in order of path. While a long scan goes on,
  /// some may be missing.
  std::vector<std::string> includersOf(const std::string& path);
  /// For a file that is ours only because another includes it, that one's dialect; otherwise null.
  const Dialect* includerDialectOf(const std::string& path);
  /// The files of ours that a walk of the named folders finds, in order of path.
  std::vector<std::string> sources() const;
  bool isSource(const std::string& path) const;
  const FileIndex& files() const { return files_; }
  /// Changes when a source is added, changed or removed.
  uint64_t version() const { return files_.version() + listingChanges_; }
  /// A named folder that has too many files to look at them all; empty if there is none.
  std::string oversizedFolder() const;

 private:
  struct Listing {
    std::unordered_set<std::string> paths;
    bool isCut = false;
  };

  /// A walk that is going on, or is still to begin.
  struct Scan {
    SearchedFolder folder;
    std::unique_ptr<FolderWalk> walk;
    Listing found;
  };

  void search(const SearchedFolder& folder);
  void listNearby(const SearchedFolder& folder);
  void visitLater(std::string path);
  void advance(Scan& scan);
  void keep(const SearchedFolder& folder, Listing listing);
  void visitDue();
  void scanWhilePatient();
  bool isWalked(const std::string& path);

  IndexOptions options_;
  WorkspaceFolders folders_;
  FileIndex files_;
  std::map<SearchedFolder, Listing> listings_;
  /// The answers of `foldersWithIncludersOf` since the last scan began, by folder and extension.
  std::map<SearchedFolder, std::vector<SearchedFolder>> searchedFor_;

  std::deque<Scan> scans_;
  std::deque<FileToVisit> due_;
  /// All folders are being scanned, so what is not visited by the end is gone.
  bool isFullScan_ = false;
  /// The next answer should wait for the scan.
  bool isAwaited_ = false;
  uint64_t listingChanges_ = 0;
  std::chrono::steady_clock::time_point lastScan_;
  std::mutex mutex_;
};

}  // namespace polyasm
