#include "server/platform/disk.h"

#include <chrono>
#include <stdexcept>
#include <utility>

#include "lexer/text/decode.h"
#include "lexer/text/source_text.h"
#include "server/platform/read_file.h"

namespace polyasm {

FileStamp stampOf(const std::string& path) {
  using namespace std::chrono_literals;
  const FileStatus status = fileStatus(path);
  if (status.kind == FileKind::Missing) return {};
  const std::chrono::nanoseconds changed(status.statusChanged);
  const auto age = std::chrono::system_clock::now().time_since_epoch() - changed;
  // File times move in ticks of the kernel's clock, or in whole seconds on some file systems.
  const auto tick = changed % 1s == 0s ? 2000ms : 20ms;
  return {status.modified, status.statusChanged, status.size, status.inode,
          std::chrono::abs(age) < tick};
}

bool isPresent(const std::string& path) { return fileStatus(path).kind != FileKind::Missing; }

bool isRegularFile(const std::string& path) {
  return path.find('\0') == std::string::npos && fileStatus(path).kind == FileKind::Regular;
}

bool isFolder(const std::string& path) { return fileStatus(path).kind == FileKind::Folder; }

bool isSameFile(const std::string& left, const std::string& right) {
  const FileStatus one = fileStatus(left);
  const FileStatus other = fileStatus(right);
  if (one.kind == FileKind::Missing || other.kind == FileKind::Missing) return false;
  if (one.inode == 0) return realPath(left) == realPath(right);
  return one.device == other.device && one.inode == other.inode;
}

std::string absolutePath(std::string_view spelt) {
  const std::string path = internalPath(spelt);
  return normalPath(path.empty() || isFullPath(path) ? path : resolvePath(workingFolder(), path));
}

std::string followPath(const std::string& spelt) {
  std::string lexical = absolutePath(spelt);
  if (spelt.find("..") == std::string::npos || !isRegularFile(spelt)) return lexical;
  std::string physical = identityOf(spelt);
  return physical == identityOf(lexical) ? lexical : physical;
}

std::string joinPath(const std::string& folder, const std::string& name) {
  return followPath(resolveOnSameHost(folder, name));
}

std::string identityOf(const std::string& path) {
  // The part of the path that exists is followed, and the rest is taken as it is spelt.
  for (std::string known = path; !known.empty(); known = parentOf(known)) {
    const std::string real = realPath(known);
    if (real.empty()) continue;
    return known == path ? real : normalPath(entryPath(real, path.substr(known.size())));
  }
  return path;
}

std::vector<FolderEntry> entriesOf(const std::string& folder) {
  try {
    return listFolder(folder);
  } catch (const std::runtime_error&) {
    return {};
  }
}

bool isGeneralFolder(const std::string& folder) {
  return parentOf(folder).empty() || isSameFile(folder, homeFolder()) ||
         isSameFile(folder, temporaryFolder());
}

std::string decodeWhole(std::string bytes) {
  requireFit(bytes.size());
  return decodeSource(std::move(bytes));
}

std::string readText(const std::string& path) {
  return decodeWhole(readRegularFile(path, kMaxTextBytes + 1));
}

}  // namespace polyasm
