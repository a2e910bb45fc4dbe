// Finds the file that an include names.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/names/include.h"

namespace polyasm {

/// The folders that count as a file's own. Both are empty if a text has no place on disk.
struct PlaceOnDisk {
  std::string folder;
  /// If a link leads to the file, the folder on its other side.
  std::string otherFolder;
};

/// A link to a file finds the same includes as the file itself, and only then those beside the
/// link.
PlaceOnDisk placeOnDisk(const std::string& path);

/// Where an including file stands. All paths are absolute.
struct IncludeOrigin {
  PlaceOnDisk place;
  std::span<const std::string> importRoots;
  /// The workspace's folders or, on the command line, the working directory.
  std::span<const std::string> roots;
};

/// In the order in which they are searched. The roots that hold the file come before all that lies
/// in other roots.
std::vector<std::string> foldersToSearch(const IncludeOrigin& origin, const IncludeSearch& search);

struct LocatedInclude {
  /// The searched folder and the name under which the file was found.
  std::string folder;
  std::string name;
  std::string path;
};

using FileExists = std::function<bool(const std::string& path)>;

std::optional<LocatedInclude> locateInclude(const IncludeOrigin& origin,
                                            const IncludeSearch& search, const FileExists& exists);

}  // namespace polyasm
