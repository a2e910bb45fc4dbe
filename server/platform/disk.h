// Source files as they lie on disk.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "server/platform/file_system.h"
#include "server/platform/path.h"

namespace polyasm {

/// Differs once a file has been changed, made or removed.
struct FileStamp {
  /// In nanoseconds. The second is when anything about the file last changed.
  int64_t modified = 0;
  int64_t statusChanged = 0;
  uint64_t size = 0;
  uint64_t inode = 0;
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

/// These follow links.
bool isPresent(const std::string& path);
bool isRegularFile(const std::string& path);
bool isFolder(const std::string& path);
/// Whether both exist, and lead to one file by whichever symbolic or hard links.
bool isSameFile(const std::string& left, const std::string& right);

/// Absolute, without `.` and `..`. It takes any spelling that the system does.
std::string absolutePath(std::string_view spelt);

/// The same, but as for the system, `..` in a linked folder leads to the parent of the link's
/// target, if the file is there.
std::string followPath(const std::string& spelt);

/// Follows `name` from a folder. It is empty if it leads to another host.
std::string joinPath(const std::string& folder, const std::string& name);

/// The same for all paths that lead to one file, be it through links or in another letter case.
std::string identityOf(const std::string& path);

/// In no particular order; none if the folder cannot be read.
std::vector<FolderEntry> entriesOf(const std::string& folder);

/// Whether it is the root, the user's home or the folder for temporary files. What lies below those
/// does not belong together.
bool isGeneralFolder(const std::string& folder);

/// Decodes all the bytes of a text. Throws `std::length_error` past `kMaxTextBytes`.
std::string decodeWhole(std::string bytes);

/// The decoded text of a regular file. Throws `std::exception` with the reason.
std::string readText(const std::string& path);

}  // namespace polyasm
