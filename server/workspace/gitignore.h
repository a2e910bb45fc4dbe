// Finds and reads the ignore files of git that hold in a folder, without running git.
//
// They are the `.gitignore` files from the repository's root down, and `.git/info/exclude`. Git's
// configuration and its list of tracked files are not read.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/workspace/gitignore_pattern.h"

namespace polyasm {

inline constexpr size_t kMaxGitignoreBytes = size_t{4} << 20U;

/// A pattern that keeps a path out of a walk, and where it is written.
struct MatchedPattern {
  /// An absolute path; empty for the editor's settings.
  std::string file;
  /// Counts from 1.
  uint32_t line = 0;
  std::string text;
};

/// The nearest folder at or above `folder` that holds a `.git`; empty if there is none.
std::string repositoryRootOf(const std::string& folder);

/// The patterns that hold for the entries of one folder. Making them throws `std::runtime_error`,
/// with a message that names the file, if an ignore file cannot be read.
class GitignoreRules {
 public:
  /// The rules for the folder where a walk starts. That folder was asked for, so if it is ignored,
  /// the patterns that ignore it are dropped.
  ///
  /// Outside a repository, `fallbackRoot` serves as the root if it is above the folder. Otherwise
  /// nothing above the folder is read.
  static GitignoreRules startingAt(const std::string& folder, const std::string& fallbackRoot);

  /// The rules for a subfolder. One that is a repository of its own inherits none.
  GitignoreRules below(const std::string& name) const;

  /// The pattern that ignores the folder's entry of this name, if any does.
  std::optional<MatchedPattern> ignoring(const std::string& name, bool isFolder) const;

 private:
  struct Line {
    GitignorePattern pattern;
    uint32_t number;
  };

  struct IgnoreFile {
    std::string path;
    /// How many folders below the root its patterns start.
    size_t depth = 0;
    std::vector<Line> lines;
  };

  explicit GitignoreRules(std::string root);

  void addGitignore();
  void addFile(const std::string& path);
  void dropPatternsIgnoring(const std::string& subfolder);

  std::string folder_;
  /// The path from the root to the folder.
  std::vector<std::string> names_;
  /// A later file outranks an earlier one.
  std::vector<std::shared_ptr<const IgnoreFile>> files_;
};

}  // namespace polyasm
