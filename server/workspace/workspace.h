// The open files, and those on disk that they include or are included by.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "server/workspace/file.h"
#include "server/workspace/includer_scan.h"

namespace polyasm {

/// Of files that are read from disk for the sake of others.
inline constexpr size_t kMaxLoadedFiles = 2000;
inline constexpr size_t kMaxIncludesPerFile = 1000;

/// What `--dialect` and `--flavour` say; either may be empty.
struct ForcedChoice {
  const Dialect* dialect = nullptr;
  std::string_view flavour;
};

struct OpenedText {
  /// Absolute if `onDisk`, and otherwise any name.
  std::string path;
  bool onDisk = true;
  std::string_view languageId;
  std::string_view text;
};

/// An open text outranks the file on disk. No document may be read between a change and `settle`.
class Workspace {
 public:
  /// `scan` and `configuration` may serve several workspaces of one thread in turn.
  explicit Workspace(
      IncluderScan& scan, ForcedChoice forced = {},
      std::shared_ptr<Configuration> configuration = std::make_shared<Configuration>())
      : scan_(scan), forced_(forced), configuration_(std::move(configuration)) {}

  /// The folders that includes are also looked for in, after the configured ones.
  std::vector<std::string> roots;

  /// The file lives until it is closed. Throws `std::length_error`, as `edit` does.
  File& open(const OpenedText& opened);
  void edit(File& file, Range range, std::string_view replacement);
  void close(File& file);

  /// Whether the file at this absolute path is open, or has been read for the sake of another.
  bool holds(const std::string& path) const { return files_.contains(identityOf(path)); }

  const Configuration& configuration() const { return *configuration_; }
  /// Its globs and import roots start at the `roots` of this moment.
  void setEditorSettings(Layer settings);
  /// Looks whether a configuration file has been changed, made or removed.
  void pollConfiguration();
  /// Whether the configuration of an open file has changed since the last call.
  bool takeReconfigured() { return std::exchange(reconfigured_, false); }

  /// Looks whether files that were read have changed, configuration files too, and for includes
  /// that were not found.
  void poll();
  /// As `poll`, but also forgets where includes and includers were found.
  void refresh();

  /// Brings every document up to date.
  void settle();
  /// The open files whose findings other files may have changed since the last call.
  std::set<const File*> takeAffected();

 private:
  void reconfigure();
  void analyse(File& file);
  void abandon(File& file, std::string reason);
  void share(const Document& document, const SharedName& change);
  void affect(File& file);
  void remove(File& file);
  void detach(const File& file);

  void relink();
  std::vector<File*> gatherFiles();
  Link follow(const File& file, const Include& include);
  std::vector<std::string> foldersFor(const File& file, const IncludeSearch& search) const;
  /// Throws `std::exception` with the reason.
  File& load(const std::string& path, const Dialect& dialect);

  IncluderScan& scan_;
  ForcedChoice forced_;
  std::shared_ptr<Configuration> configuration_;
  bool reconfigured_ = false;
  bool mayHaveIdleConfiguration_ = false;
  /// By identity.
  std::map<std::string, std::unique_ptr<File>> files_;
  std::map<const Document*, File*> owners_;
  std::set<File*> edited_;
  /// In order, with repeats.
  std::vector<File*> stale_;
  std::set<const File*> affected_;
  bool linksAreStale_ = false;
};

}  // namespace polyasm
