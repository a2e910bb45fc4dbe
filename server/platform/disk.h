// Source files as they lie on disk.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace polyasm {

/// Differs once a file has been changed, made or removed.
struct FileStamp {
  int64_t modified = 0;
  uintmax_t size = 0;

  friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

FileStamp stampOf(const std::string& path);

bool isRegularFile(const std::string& path);

/// Absolute, without `.` and `..`.
std::string absolutePath(std::string_view path);

/// The same for all paths that lead to one file.
std::string identityOf(const std::string& path);

/// The folder that holds a file or folder; empty for the root.
std::string parentOf(const std::string& path);

/// Whether the path leads below the folder. Both are absolute, and only their spelling counts.
bool isWithin(const std::string& path, const std::string& folder);

/// Decodes all the bytes of a text. Throws `std::length_error` past `kMaxTextBytes`.
std::string decodeWhole(std::string bytes);

/// The decoded text of a regular file. Throws `std::exception` with the reason.
std::string readText(const std::string& path);

}  // namespace polyasm
