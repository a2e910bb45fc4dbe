// What each system supplies for looking at its disk. `disk.h` has what is built on it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace polyasm {

enum class FileKind : uint8_t { Missing, Regular, Folder, Other };

struct FileStatus {
  FileKind kind = FileKind::Missing;
  /// In nanoseconds since 1970. The second is when anything about the file last changed.
  int64_t modified = 0;
  int64_t statusChanged = 0;
  uint64_t size = 0;
  /// These two tell files apart, unless the file system has no inodes and gives 0.
  uint64_t device = 0;
  uint64_t inode = 0;
  uint64_t hardLinks = 0;
};

/// Follows links. What cannot be reached is missing.
FileStatus fileStatus(const std::string& path);

/// Whether it is a symbolic link or a junction.
bool isLink(const std::string& path);

/// Absolute, without links, and in the letter case that the disk has; empty if nothing is there.
std::string realPath(const std::string& path);

struct FolderEntry {
  std::string name;
  /// Both follow links.
  bool isFolder = false;
  bool isRegularFile = false;
  bool isLink = false;
};

/// In no particular order. Throws `std::runtime_error` with the reason.
std::vector<FolderEntry> listFolder(const std::string& folder);

/// Each is empty if there is none.
std::string workingFolder();
std::string homeFolder();
std::string temporaryFolder();

}  // namespace polyasm
