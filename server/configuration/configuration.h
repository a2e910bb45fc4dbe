// Finds the configuration that holds for a file.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "server/configuration/configuration_file.h"
#include "server/platform/disk.h"

namespace polyasm {

struct EditorSettings {
  Layer layer;
  /// The workspace's folders, to which the layer's globs and import roots are relative.
  std::vector<std::string> folders;
};

struct FileConfiguration {
  /// The path of the `.polyasm.toml` that applies; empty if none does.
  std::string file;
  DeclaredDialect byFile;
  DeclaredDialect byEditor;
  Settings settings;

  /// The clues, with the dialects that the configuration declares added to them.
  DialectClues addedTo(DialectClues clues) const;

  friend bool operator==(const FileConfiguration&, const FileConfiguration&) = default;
};

/// Remembers what it read from the disk. Belongs to one thread; another makes its own from a copy
/// of the editor's settings.
class Configuration {
 public:
  explicit Configuration(EditorSettings settings = {}) : editor(std::move(settings)) {}

  EditorSettings editor;

  /// `path` is absolute, or empty for a text that has no place on disk.
  FileConfiguration of(const std::string& path);

  /// The configuration file in the folder of `path`, or the nearest above it; null if there is
  /// none.
  std::shared_ptr<const ConfigurationFile> fileFor(const std::string& path);
  /// The configuration file that applies to the entries of a folder; null if there is none.
  std::shared_ptr<const ConfigurationFile> fileIn(std::string folder);
  /// The configuration files that have been found since the last `forget`.
  std::vector<std::shared_ptr<const ConfigurationFile>> files() const;

  /// Whether a file may have been changed, made or removed in a folder that was looked at.
  bool isStale() const;
  void forget() { candidates_.clear(); }

 private:
  struct Candidate {
    FileStamp stamp;
    /// Null if there is none.
    std::shared_ptr<const ConfigurationFile> file;
  };

  /// By path.
  std::map<std::string, Candidate> candidates_;
};

}  // namespace polyasm
