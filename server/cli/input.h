// Finds and reads the files that a command names.
#pragma once

#include <memory>
#include <string>
#include <string_view>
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

/// A file that a command names, analysed among those that it includes or is included by.
class ReadFile {
 public:
  /// `-` is standard input. Of a large file that is none of ours, only the start is read. Throws
  /// `std::runtime_error` with a message that names the path.
  ReadFile(const std::string& path, const ForcedChoice& forced, IncluderScan& scan,
           const std::shared_ptr<Configuration>& configuration = std::make_shared<Configuration>());

  const Source& source() const { return file_->source; }
  const Settings& settings() const { return file_->settings(); }
  /// Throws in the same way if the file is none of ours.
  const Document& ourDocument() const;

  /// Null if none applies.
  const std::shared_ptr<const ConfigurationFile>& configurationFile() const {
    return configurationFile_;
  }
  /// Names its first problem on standard error, for a command that has no report to put them in.
  Status explainConfiguration() const;

 private:
  std::string path_;
  Workspace workspace_;
  File* file_ = nullptr;
  std::shared_ptr<const ConfigurationFile> configurationFile_;
};

/// An absolute path, made relative if the path that the user gave is so.
std::string shownPath(const std::string& path, const std::string& given);

/// Says that no dialect claims the file, and how to choose one.
std::string unclaimedMessage(const std::string& path);

}  // namespace polyasm
