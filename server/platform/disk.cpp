#include "server/platform/disk.h"

#include <sys/stat.h>

#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "lexer/text/decode.h"
#include "lexer/text/source_text.h"
#include "server/platform/read_file.h"

namespace polyasm {

namespace fs = std::filesystem;

namespace {

std::chrono::nanoseconds sinceEpoch(const timespec& time) {
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

}  // namespace

FileStamp stampOf(const std::string& path) {
  using namespace std::chrono_literals;
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return {};
  const auto changed = sinceEpoch(status.st_ctim);
  const auto age = std::chrono::system_clock::now().time_since_epoch() - changed;
  // File times move in ticks of the kernel's clock, or in whole seconds on some file systems.
  const auto tick = status.st_ctim.tv_nsec == 0 ? 2000ms : 20ms;
  return {sinceEpoch(status.st_mtim).count(), changed.count(),
          static_cast<uintmax_t>(status.st_size), status.st_ino, std::chrono::abs(age) < tick};
}

bool isRegularFile(const std::string& path) {
  std::error_code meansNo;
  return path.find('\0') == std::string::npos && fs::is_regular_file(path, meansNo);
}

bool isFolder(const std::string& path) {
  std::error_code meansNo;
  return fs::is_directory(path, meansNo);
}

std::string absolutePath(std::string_view path) {
  std::error_code error;
  const fs::path whole = fs::absolute(path, error);
  std::string normal = (error ? fs::path(path) : whole).lexically_normal().string();
  if (normal.size() > 1 && normal.ends_with('/')) normal.pop_back();
  return normal;
}

std::string joinPath(const std::string& folder, const std::string& name) {
  const std::string joined = (fs::path(folder) / name).string();
  std::string lexical = absolutePath(joined);
  if (name.find("..") == std::string::npos || !isRegularFile(joined)) return lexical;
  std::string physical = identityOf(joined);
  return physical == identityOf(lexical) ? lexical : physical;
}

std::string identityOf(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(path, error);
  return error ? path : real.string();
}

std::string parentOf(const std::string& path) {
  std::string parent = fs::path(path).parent_path().string();
  return parent == path ? std::string() : parent;
}

std::string_view fileNameOf(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::vector<FolderEntry> entriesOf(const std::string& folder) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    std::error_code meansNo;
    entries.push_back({std::string(fileNameOf(each->path().native())), each->is_directory(meansNo),
                       each->is_regular_file(meansNo)});
  }
  return entries;
}

bool isGeneralFolder(const std::string& folder) {
  std::error_code meansNo;
  const char* home = std::getenv("HOME");
  return parentOf(folder).empty() || (home != nullptr && fs::equivalent(folder, home, meansNo)) ||
         fs::equivalent(folder, fs::temp_directory_path(meansNo), meansNo);
}

bool isWithin(const std::string& path, const std::string& folder) {
  return path.starts_with(folder.ends_with('/') ? folder : folder + '/');
}

std::string decodeWhole(std::string bytes) {
  requireFit(bytes.size());
  return decodeSource(std::move(bytes));
}

std::string readText(const std::string& path) {
  return decodeWhole(readRegularFile(path, kMaxTextBytes + 1));
}

}  // namespace polyasm
