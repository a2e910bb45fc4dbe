// Decides in which folders the includers of a file are sought.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

namespace polyasm {

/// How many folders above a file's own are looked into, short of the root of its project.
inline constexpr int kNearbyLevels = 3;

/// All paths are absolute.
struct WorkspaceFolders {
  /// The editor's workspace, or the folders on the command line.
  std::vector<std::string> named;
  /// Empty in an editor.
  std::string workingDirectory;

  /// The last folders in which includes are looked for.
  std::vector<std::string> roots() const {
    return workingDirectory.empty() ? named : std::vector{workingDirectory};
  }
};

struct SearchedFolder {
  std::string path;
  /// Without this, the folder is walked. With it, only the files directly in the folder count, and
  /// only those with this extension or one of a dialect's; but they count even if they are ignored.
  std::optional<std::string> extension;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const SearchedFolder&, const SearchedFolder&) = default;
};

/// The named folders, the file's project, and the folders near the file. The project is the nearest
/// folder with a `.git` or a `.polyasm.toml`. Failing that, it is the working directory or named
/// folder that holds the file, or else the file's own folder.
std::vector<SearchedFolder> foldersWithIncludersOf(const std::string& path,
                                                   const WorkspaceFolders& folders);

}  // namespace polyasm
