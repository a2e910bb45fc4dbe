// Finds and reads the files that a command names.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analysis/dialect.h"
#include "server/cli/status.h"
#include "server/workspace/workspace.h"

namespace polyasm {

inline constexpr std::string_view kStandardInput = "-";

/// Throws `std::runtime_error`, naming what is known, if a value is neither empty nor known.
ForcedChoice forceChoice(std::string_view dialect, std::string_view flavour);

struct Input {
  std::string path;
  /// False for a file found in a folder.
  bool named = true;
  /// If not empty, a message that says why the path cannot be read.
  std::string failure;
};

/// Replaces each folder by the files that a walk finds below it.
std::vector<Input> expandFolders(const std::vector<std::string>& paths, bool honoursIgnores);

/// The index that tells which files include those that a command names. It scans when first asked.
std::unique_ptr<WorkspaceIndex> indexFor(const std::vector<std::string>& paths,
                                         const ForcedChoice& forced, bool honoursIgnores = true);

/// A file that a command names, analysed among those that belong with it.
class ReadFile {
 public:
  ReadFile(std::string path, std::shared_ptr<const Workspace> workspace, const File& file,
           std::shared_ptr<const ConfigurationFile> configurationFile)
      : path_(std::move(path)),
        workspace_(std::move(workspace)),
        file_(&file),
        configurationFile_(std::move(configurationFile)) {}

  /// With the errors in the files that it includes.
  std::vector<Diagnostic> diagnostics() const { return workspace_->diagnostics(*file_); }
  const Source& source() const { return file_->source; }
  const Settings& settings() const { return file_->settings(); }
  /// Throws `std::runtime_error`, with a message that names the path, if the file is none of ours.
  const Document& ourDocument() const;

  /// Null if none applies.
  const std::shared_ptr<const ConfigurationFile>& configurationFile() const {
    return configurationFile_;
  }
  /// Names its first problem on standard error, for a command that has no report to put them in.
  Status explainConfiguration() const;

 private:
  std::string path_;
  std::shared_ptr<const Workspace> workspace_;
  const File* file_;
  std::shared_ptr<const ConfigurationFile> configurationFile_;
};

/// Reads files one after the other, on one thread. Those that belong together are analysed once.
class FileReader {
 public:
  /// The index must outlive the files. Without one, only their includes are followed.
  FileReader(const ForcedChoice& forced, WorkspaceIndex* index) : forced_(forced), index_(index) {}

  /// `-` is standard input. Of a large file that is none of ours, only the start is read. Throws
  /// `std::runtime_error` with a message that names the path.
  ReadFile read(const std::string& path);

 private:
  ReadFile analyse(const std::string& path);
  void remember(const std::shared_ptr<const Workspace>& workspace);

  ForcedChoice forced_;
  WorkspaceIndex* index_;
  std::shared_ptr<Configuration> configuration_ = std::make_shared<Configuration>();
  /// The files that were analysed for the sake of others, by absolute path, until they are read.
  std::map<std::string, std::shared_ptr<const Workspace>> analysed_;
  size_t rememberedBytes_ = 0;
  size_t filesRead_ = 0;
};

/// An absolute path, made relative if the path that the user gave is so.
std::string shownPath(const std::string& path, const std::string& given);

/// Says that no dialect claims the file, and how to choose one.
std::string unclaimedMessage(const std::string& path);

}  // namespace polyasm
