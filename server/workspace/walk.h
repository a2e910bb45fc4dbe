// Walks a folder for `check`, `format` and the index, and says why a walk passes over a file.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/workspace/gitignore.h"

namespace polyasm {

class Configuration;

struct WalkOptions {
  /// Whether to honour git's ignore files and the setting `exclude`.
  bool honoursIgnores = true;
  /// See `GitignoreRules::startingAt`. It is an absolute path, or empty.
  std::string fallbackRoot;
};

/// A file and an empty `failure`, or a folder and a message that says why it is not walked.
struct WalkedPath {
  std::string path;
  std::string failure;
};

/// Gives the regular files below a folder in order of name, except those with a `SkipReason`. The
/// folder itself is walked even if it has one.
class FolderWalk {
 public:
  /// The configuration must outlive the walk.
  FolderWalk(const std::string& folder, Configuration& configuration, const WalkOptions& options);
  ~FolderWalk();

  /// Nothing at the end.
  std::optional<WalkedPath> next();

 private:
  struct Level;

  /// The folders that are being read, outermost first.
  std::vector<Level> levels_;
  std::optional<WalkedPath> failed_;
};

struct SkipReason {
  enum class Kind : uint8_t { Hidden, NodeModules, LinkToFolder, Ignored, Excluded };

  Kind kind;
  /// The absolute path that is passed over: the file, or a folder above it.
  std::string path;
  /// For an ignored or excluded path.
  MatchedPattern pattern;
};

/// Why a walk of `folder` does not reach a file below it; nothing if it does. Both paths are
/// absolute. Throws `std::runtime_error` if an ignore file cannot be read.
std::optional<SkipReason> skipReasonFor(const std::string& file, const std::string& folder,
                                        Configuration& configuration, const WalkOptions& options);

}  // namespace polyasm
