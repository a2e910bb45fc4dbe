// Paths as text. Nothing here looks at the disk.
//
// Inside polyasm, a path is UTF-8 with `/` between its names. An absolute one starts with a root:
// `/`, or on Windows `C:/` or `//host/share/`. What comes from outside goes through `internalPath`
// or `absolutePath` first. Every system takes the internal form back as it is.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm {

enum class PathStyle : uint8_t { Posix, Windows };

/// WebAssembly learns this only when it runs. Tests pass the functions below another style.
PathStyle systemPathStyle();

/// On Windows, `c:\x`, `/c:/x` and `\\?\c:\x` all become `C:/x`. Elsewhere nothing changes.
std::string internalPath(std::string_view spelt, PathStyle style = systemPathStyle());
/// The same for a text in which a backslash separates nothing, such as a glob.
std::string withInternalRoot(std::string spelt, PathStyle style = systemPathStyle());

/// On Windows, this includes `/x`, which starts at the root of the current drive.
bool isAbsolute(std::string_view path, PathStyle style = systemPathStyle());
/// Whether no working folder is needed to tell where the path leads.
bool isFullPath(std::string_view path, PathStyle style = systemPathStyle());

/// The path of a folder's entry.
std::string entryPath(std::string_view folder, std::string_view name);

/// Where a path, as a user spells it, leads from a folder. It keeps any `.` and `..`.
std::string resolvePath(std::string_view folder, std::string_view spelt,
                        PathStyle style = systemPathStyle());

/// The same for a path that a file names; empty if it leads to a share on another host than the
/// folder's. Windows would send that host the user's credentials.
std::string resolveOnSameHost(std::string_view folder, std::string_view spelt,
                              PathStyle style = systemPathStyle());

/// Without `.`, repeated or final slashes, and each `..` that can be taken away.
std::string normalPath(std::string_view path, PathStyle style = systemPathStyle());

/// The way from a folder to a path, or the path itself if their roots differ. Both are normal and
/// absolute.
std::string relativePath(std::string_view path, std::string_view folder,
                         PathStyle style = systemPathStyle());

/// The folder that holds a file or folder; empty for a root.
std::string parentOf(std::string_view path, PathStyle style = systemPathStyle());

/// The last part of a path.
std::string_view fileNameOf(std::string_view path);

/// False for an empty name, and on Windows for those that its own tools cannot open or delete, such
/// as `CON` and `a.`. `NUL` is usable, since writing to it works as users expect.
bool isUsableFileName(std::string_view name, PathStyle style = systemPathStyle());

/// The parts between the slashes. They point into the path.
std::vector<std::string_view> namesOf(std::string_view path);

/// Whether the path leads below the folder. Both are absolute, and only their spelling counts.
bool isWithin(const std::string& path, const std::string& folder);

}  // namespace polyasm
