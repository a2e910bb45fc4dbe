#include "server/platform/file_system.h"

#include <sys/stat.h>

#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "server/platform/path.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

namespace polyasm {
namespace {

namespace fs = std::filesystem;

int64_t nanosecondsOf(const timespec& time) {
  constexpr int64_t kPerSecond = 1'000'000'000;
  return time.tv_sec * kPerSecond + time.tv_nsec;
}

FileKind kindOf(mode_t mode) {
  if (S_ISREG(mode)) return FileKind::Regular;
  return S_ISDIR(mode) ? FileKind::Folder : FileKind::Other;
}

}  // namespace

PathStyle systemPathStyle() { return PathStyle::Posix; }

FileStatus fileStatus(const std::string& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return {};
  return {kindOf(status.st_mode),
          nanosecondsOf(status.st_mtim),
          nanosecondsOf(status.st_ctim),
          static_cast<uint64_t>(status.st_size),
          static_cast<uint64_t>(status.st_dev),
          status.st_ino,
          status.st_nlink};
}

bool isLink(const std::string& path) {
  std::error_code meansNo;
  return fs::is_symlink(path, meansNo);
}

std::string realPath(const std::string& path) {
  std::error_code meansEmpty;
  return fs::canonical(path, meansEmpty);
}

std::vector<FolderEntry> listFolder(const std::string& folder) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    std::error_code meansNo;
    entries.push_back({std::string(fileNameOf(each->path().native())), each->is_directory(meansNo),
                       each->is_regular_file(meansNo), each->is_symlink(meansNo)});
  }
  if (error) throw std::system_error(error);
  return entries;
}

std::string workingFolder() {
  std::error_code meansEmpty;
  return fs::current_path(meansEmpty);
}

std::string homeFolder() {
  const char* home = std::getenv("HOME");
  return home == nullptr ? "" : home;
}

std::string temporaryFolder() {
  std::error_code meansEmpty;
  return fs::temp_directory_path(meansEmpty);
}

}  // namespace polyasm
