// Source files as they lie on disk.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm {

/// Differs once a file has been changed, made or removed.
struct FileStamp {
  /// In nanoseconds. The second is when anything about the file last changed.
  int64_t modified = 0;
  int64_t statusChanged = 0;
  uintmax_t size = 0;
  uintmax_t inode = 0;
  /// The file had only just changed, so the clock may not show a further change.
  bool isRacy = false;

  friend bool operator==(const FileStamp& left, const FileStamp& right) {
    return left.modified == right.modified && left.statusChanged == right.statusChanged &&
           left.size == right.size && left.inode == right.inode;
  }
  /// Whether what was read under this stamp is sure to be the same under a later one.
  bool stillHolds(const FileStamp& later) const { return !isRacy && *this == later; }
};

FileStamp stampOf(const std::string& path);

bool isRegularFile(const std::string& path);
bool isFolder(const std::string& path);

/// Absolute, without `.` and `..`.
std::string absolutePath(std::string_view path);

/// The absolute path that `name` leads to from a folder. As for the system, `..` in a linked folder
/// leads to the parent of the link's target, if the file is there.
std::string joinPath(const std::string& folder, const std::string& name);

/// The same for all paths that lead to one file.
std::string identityOf(const std::string& path);

/// The folder that holds a file or folder; empty for the root.
std::string parentOf(const std::string& path);

/// The last part of a path.
std::string_view fileNameOf(std::string_view path);

struct FolderEntry {
  std::string name;
  /// Both follow links.
  bool isFolder = false;
  bool isRegularFile = false;
};

/// In no particular order; none if the folder cannot be read.
std::vector<FolderEntry> entriesOf(const std::string& folder);

/// Whether it is the root, the user's home or the folder for temporary files. What lies below those
/// does not belong together.
bool isGeneralFolder(const std::string& folder);

/// Whether the path leads below the folder. Both are absolute, and only their spelling counts.
bool isWithin(const std::string& path, const std::string& folder);

/// Decodes all the bytes of a text. Throws `std::length_error` past `kMaxTextBytes`.
std::string decodeWhole(std::string bytes);

/// The decoded text of a regular file. Throws `std::exception` with the reason.
std::string readText(const std::string& path);

}  // namespace polyasm
