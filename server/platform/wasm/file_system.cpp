#include "server/platform/file_system.h"

#include "server/platform/path.h"
#include "server/platform/read_file.h"
#include "server/platform/wasm/host.h"

namespace polyasm {

PathStyle systemPathStyle() {
  static const bool kIsWindows = askWhether("isWindows");
  return kIsWindows ? PathStyle::Windows : PathStyle::Posix;
}

FileStatus fileStatus(const std::string& path) {
  const std::vector<int64_t> fields = askNumbers("status", {path});
  if (fields.empty()) return {};
  const auto count = [&](size_t index) { return static_cast<uint64_t>(fields[index]); };
  return {static_cast<FileKind>(fields[0]),
          fields[1],
          fields[2],
          count(3),
          count(4),
          count(5),
          count(6)};
}

bool isLink(const std::string& path) { return askWhether("isLink", {path}); }

std::string realPath(const std::string& path) { return internalPath(callHost("realPath", {path})); }

/// The host sends each entry as a digit for its kind, one for being a link, its name and a slash.
std::vector<FolderEntry> listFolder(const std::string& folder) {
  const std::string listing = callHost("listFolder", {folder});
  std::vector<FolderEntry> entries;
  for (const std::string_view entry : namesOf(listing)) {
    const auto kind = static_cast<FileKind>(entry[0] - '0');
    entries.push_back({std::string(entry.substr(2)), kind == FileKind::Folder,
                       kind == FileKind::Regular, entry[1] == '1'});
  }
  return entries;
}

std::string workingFolder() { return internalPath(callHost("workingFolder")); }

std::string homeFolder() { return internalPath(callHost("homeFolder")); }

std::string temporaryFolder() { return internalPath(callHost("temporaryFolder")); }

std::string readRegularFile(const std::string& path, size_t maxBytes) {
  return callHost("readRegularFile", {.path = path, .number = maxBytes});
}

}  // namespace polyasm
