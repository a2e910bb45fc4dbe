// The open files with their configuration, and the files on disk that they include or are included
// by. It keeps a `Program` in step with the editor and the disk.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analysis/program/program.h"
#include "server/workspace/file_store.h"

namespace polyasm {

/// An open text outranks the file on disk. No document may be read between a change and `update`.
class Workspace {
 public:
  /// `scan` and `configuration` may serve several workspaces of one thread in turn.
  explicit Workspace(
      IncluderScan& scan, ForcedChoice forced = {},
      std::shared_ptr<Configuration> configuration = std::make_shared<Configuration>())
      : scan_(scan),
        configuration_(std::move(configuration)),
        files_(forced, *configuration_, scan, roots) {}
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  /// The folders in which includes are also looked for, after the configured ones.
  std::vector<std::string> roots;

  /// The file lives until it is closed. Throws `std::length_error`, as `edit` does.
  File& open(const OpenedText& opened);
  void edit(File& file, Range range, std::string_view replacement);
  void close(File& file);

  /// Whether the file at this absolute path is open, or has been read for the sake of another.
  bool holds(const std::string& path) const { return files_.find(path) != nullptr; }

  const Configuration& configuration() const { return *configuration_; }
  /// The globs and import roots of the settings start at the present `roots`.
  void setEditorSettings(Layer settings);
  /// Looks whether a configuration file has been changed, made or removed.
  void pollConfiguration();
  /// Whether the configuration of an open file has changed since the last call.
  bool takeReconfigured() { return std::exchange(reconfigured_, false); }

  /// Looks whether any file that was read has changed, and whether a missing include has appeared.
  void poll();
  /// Like `poll`, but also forgets where includes and includers were found.
  void refresh();

  /// Brings every document up to date.
  void update();
  /// The open files whose diagnostics other files or settings may have changed since the last call.
  std::set<const File*> takeAffected();

 private:
  void reconfigure();
  void updateProgram();
  void noteNewDocument(File& file, const Document* old);
  void remove(File& file);

  IncluderScan& scan_;
  std::shared_ptr<Configuration> configuration_;
  bool reconfigured_ = false;
  /// A file was closed, so a configuration file may no longer be needed.
  bool mayHaveIdleConfiguration_ = false;
  FileStore files_;
  Program program_;
  std::set<File*> edited_;
  std::set<const File*> affected_;
};

}  // namespace polyasm
