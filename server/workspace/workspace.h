// The open files with their configuration, and the files on disk that belong with them. It keeps a
// `Program` in step with the editor and the disk.
#pragma once

#include <cstdint>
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
  /// `index` says which files include which, and must outlive the workspace. Without one, only
  /// includes are followed. `configuration` may serve several workspaces of one thread.
  explicit Workspace(
      WorkspaceIndex* index, ForcedChoice forced = {},
      std::shared_ptr<Configuration> configuration = std::make_shared<Configuration>())
      : index_(index),
        configuration_(std::move(configuration)),
        files_(forced, *configuration_, index, roots_) {}
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  /// Sets the folders in which includes are also looked for, after the configured ones.
  void setRoots(std::vector<std::string> roots);

  /// The file lives until it is closed. Throws `std::length_error`, as `edit` does.
  File& open(const OpenedText& opened);
  /// Opens a file with the text that it has on disk. Throws `std::exception` with the reason.
  File& openFromDisk(const std::string& path) { return open({path, true, {}, readText(path)}); }
  void edit(File& file, Range range, std::string_view replacement);
  void close(File& file);

  const FileStore& files() const { return files_; }
  const Program& program() const { return program_; }
  /// Whether any file is in a dialect that has includes.
  bool hasIncludes() const { return hasIncludes_; }
  /// Whether no limit has kept out a file that includes connect with the open ones.
  bool isComplete() const { return !program_.lacksIncluders() && !files_.isFull(); }

  const Configuration& configuration() const { return *configuration_; }
  void setEditorSettings(EditorSettings settings);
  /// Looks whether a configuration file has been changed, made or removed.
  void pollConfiguration();
  /// Whether the configuration of an open file has changed since the last call.
  bool takeReconfigured() { return std::exchange(reconfigured_, false); }

  /// Looks whether any file that was read has changed. Returns whether it had to read one.
  bool pollFiles();
  /// Does both, and looks whether a missing include has appeared. Returns whether it found work.
  bool poll();
  /// Like `poll`, but also looks whether any include now leads to another file.
  void refresh();
  /// Whether a change to this file or folder calls for a `refresh`.
  bool mayConcern(const std::string& path) const;

  /// Brings every document up to date.
  void update();
  /// Grows with each update that had something to do.
  uint64_t revision() const { return revision_; }
  /// The open files whose diagnostics other files or settings may have changed since the last call.
  std::set<const File*> takeAffected();
  /// Those of the file's source, the errors in the files that it includes, and its flow findings.
  /// If those are not current, this takes the time of a whole pass.
  std::vector<Diagnostic> diagnostics(const File& file) const;
  /// The same with the flow findings of the last pass, however old.
  std::vector<Diagnostic> diagnosticsSoFar(const File& file) const;

  FlowVersion flowVersionOf(const File& file) const;
  bool hasCurrentFlow(const File& file) const {
    return file.flow.isFinishedFor(flowVersionOf(file));
  }
  /// See `FlowState::step`.
  std::optional<FlowChange> stepFlow(File& file) const;

 private:
  friend class AllIncluders;

  std::vector<Diagnostic> diagnosticsWith(const File& file, const FlowState& flow) const;
  void reconfigure();
  bool recheckMissingIncludes();
  void updateProgram();
  void tidyFiles();
  void noteNewDocument(File& file, const Document* old);
  void remove(const std::vector<File*>& files);

  WorkspaceIndex* index_;
  std::vector<std::string> roots_;
  std::shared_ptr<Configuration> configuration_;
  FileStore files_;
  Program program_;
  std::set<File*> edited_;
  std::set<const File*> affected_;
  /// What `WorkspaceIndex::catchUp` said when includers were last sought.
  uint64_t linksVersion_ = 0;
  uint64_t revision_ = 0;
  bool hasIncludes_ = false;
  bool reconfigured_ = false;
  /// A file was closed, so a configuration file may no longer be needed.
  bool mayHaveIdleConfiguration_ = false;
};

/// While one lives, the workspace's updates bring in all the includers of a library, however many.
class AllIncluders {
 public:
  explicit AllIncluders(Workspace& workspace) : program_(workspace.program_) {
    program_.seekAllIncluders(true);
  }
  AllIncluders(const AllIncluders&) = delete;
  AllIncluders& operator=(const AllIncluders&) = delete;
  ~AllIncluders() { program_.seekAllIncluders(false); }

 private:
  Program& program_;
};

}  // namespace polyasm
