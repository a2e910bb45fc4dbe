// What is known of single files on disk without keeping their text: each one's dialect, and which
// files it includes. `WorkspaceIndex` decides which files to visit, and when.
#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "server/configuration/configuration.h"
#include "server/workspace/forced_choice.h"
#include "server/workspace/include_lookup.h"

namespace polyasm {

/// A file, and the dialect of a file that includes it, if that is how it was found.
struct FileToVisit {
  std::string path;
  const Dialect* includer = nullptr;
};

struct IndexedFile {
  /// Null if the file is none of ours, unless something includes it.
  const Dialect* dialect = nullptr;
  /// The dialect in which it was read. That of its includer counts if it has none of its own.
  const Dialect* readAs = nullptr;
  std::string_view flavour;
  /// The `FileIndex::version` at which its text, its configuration or its links last changed.
  uint64_t version = 0;

  FileStamp stamp;
  DeclaredDialect byFile;
  DeclaredDialect byEditor;
  std::vector<std::string> importRoots;
  /// Files that are configured alike share them.
  std::shared_ptr<const TaughtMnemonics> mnemonics;
  /// Set only if `readAs` has includes.
  std::string identity;
  PlaceOnDisk place;
  std::vector<IncludeSearch> includes;
  /// The paths that the includes lead to, and the identities of those.
  std::vector<std::string> targets;
  std::vector<std::string> targetIdentities;

  uint64_t configuredAt = 0;
  uint64_t visitedIn = 0;
};

class FileIndex {
 public:
  /// A file that nothing claims, and that its name does not rule out, is read in the forced
  /// dialect.
  explicit FileIndex(ForcedChoice forced) : forced_(forced) {}

  Configuration& configuration() { return configuration_; }
  /// To be called after the configuration or the roots have changed.
  void reconfigure(std::vector<std::string> roots);

  /// An open file is not read, and is nobody's includer: its editor knows better.
  void open(const std::string& path);
  /// Returns the paths under which the file should be visited again.
  std::vector<std::string> close(const std::string& path);
  bool isOpen(const IndexedFile& file) const { return open_.contains(file.identity); }

  /// Within one round, a file is visited once.
  void beginRound() { ++round_; }
  /// Forgets the files that this round did not visit.
  void endRound();
  /// Reads the file if it has changed, and follows its includes. Returns the files they lead to.
  std::vector<FileToVisit> visit(const FileToVisit& wanted, bool evenIfVisited = false);

  size_t size() const { return files_.size(); }
  /// Null if the file has not been visited.
  const IndexedFile* find(const std::string& path) const;
  /// The files that write an include, or that one leads to.
  std::vector<std::string> linkedPaths() const;
  /// The paths of the files that include the file with this identity.
  const std::set<std::string>& includersOf(const std::string& identity) const;
  /// The greatest version of any file.
  uint64_t version() const { return version_; }
  /// The version at which some answer of `includersOf` last changed.
  uint64_t linksVersion() const { return linksVersion_; }

 private:
  void configure(const std::string& path, IndexedFile& file);
  void read(const FileToVisit& wanted, IndexedFile& file);
  void link(const std::string& path, IndexedFile& file, std::vector<std::string> targets);
  void touchTargets(const IndexedFile& file);

  ForcedChoice forced_;
  Configuration configuration_;
  std::vector<std::string> roots_;
  /// Those of the file that was configured last.
  std::shared_ptr<const TaughtMnemonics> mnemonics_ = std::make_shared<TaughtMnemonics>();
  std::unordered_map<std::string, IndexedFile> files_;
  std::unordered_map<std::string, std::set<std::string>> includers_;
  /// The identities of the open files.
  std::multiset<std::string> open_;
  uint64_t version_ = 0;
  uint64_t linksVersion_ = 0;
  uint64_t configurationVersion_ = 1;
  uint64_t round_ = 1;
};

}  // namespace polyasm
