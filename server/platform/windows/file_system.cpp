#include "server/platform/file_system.h"

#include <memory>
#include <type_traits>

#include "server/platform/disk.h"
#include "server/platform/windows/win32.h"

namespace polyasm {
namespace {

/// Windows counts steps of 100 ns since 1601.
int64_t nanosecondsOf(LARGE_INTEGER time) {
  constexpr int64_t kStepsBefore1970 = 116'444'736'000'000'000;
  return time.QuadPart < kStepsBefore1970 ? 0 : (time.QuadPart - kStepsBefore1970) * 100;
}

uint64_t joined(DWORD high, DWORD low) { return uint64_t{high} << 32U | low; }

/// Other reparse points, such as the files of OneDrive, are not links.
bool isLinkEntry(const WIN32_FIND_DATAW& entry) {
  return (entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
         (entry.dwReserved0 == 0 || IsReparseTagNameSurrogate(entry.dwReserved0) != 0);
}

using Search = std::unique_ptr<std::remove_pointer_t<HANDLE>, decltype(&::FindClose)>;

/// Null if nothing matches, and `GetLastError` then says why.
Search findFirst(const std::string& pattern, WIN32_FIND_DATAW& entry) {
  HANDLE search = ::FindFirstFileExW(widePath(pattern).c_str(), FindExInfoBasic, &entry,
                                     FindExSearchNameMatch, nullptr, 0);
  return {search == INVALID_HANDLE_VALUE ? nullptr : search, &::FindClose};
}

}  // namespace

PathStyle systemPathStyle() { return PathStyle::Windows; }

FileStatus fileStatus(const std::string& path) {
  const OpenFile file(path, FILE_READ_ATTRIBUTES);
  if (!file) return {};
  BY_HANDLE_FILE_INFORMATION about{};
  FILE_BASIC_INFO times{};
  if (::GetFileType(file.handle()) != FILE_TYPE_DISK ||
      ::GetFileInformationByHandle(file.handle(), &about) == 0 ||
      ::GetFileInformationByHandleEx(file.handle(), FileBasicInfo, &times, sizeof times) == 0)
    return {FileKind::Other};
  const bool isDirectory = (about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
  return {isDirectory ? FileKind::Folder : FileKind::Regular, nanosecondsOf(times.LastWriteTime),
          // FAT has no such time.
          nanosecondsOf(times.ChangeTime.QuadPart != 0 ? times.ChangeTime : times.LastWriteTime),
          joined(about.nFileSizeHigh, about.nFileSizeLow), about.dwVolumeSerialNumber,
          joined(about.nFileIndexHigh, about.nFileIndexLow), about.nNumberOfLinks};
}

bool isLink(const std::string& path) {
  WIN32_FIND_DATAW entry{};
  return findFirst(path, entry) && isLinkEntry(entry);
}

std::string realPath(const std::string& path) {
  const OpenFile file(path, FILE_READ_ATTRIBUTES);
  if (!file) return {};
  const std::string real = textFrom([&](wchar_t* buffer, DWORD size) {
    return ::GetFinalPathNameByHandleW(file.handle(), buffer, size, FILE_NAME_NORMALIZED);
  });
  // Some drivers cannot tell.
  return absolutePath(real.empty() ? path : real);
}

std::vector<FolderEntry> listFolder(const std::string& folder) {
  std::vector<FolderEntry> entries;
  WIN32_FIND_DATAW found{};
  const Search search = findFirst(entryPath(folder, "*"), found);
  if (!search && ::GetLastError() == ERROR_FILE_NOT_FOUND) return entries;  // An empty drive.
  if (!search) throwLastError();
  do {
    const std::string name = toUtf8(found.cFileName);
    if (name == "." || name == "..") continue;
    const bool isLinked = isLinkEntry(found);
    const bool isDirectory = (found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    const FileKind kind = isLinked      ? fileStatus(entryPath(folder, name)).kind
                          : isDirectory ? FileKind::Folder
                                        : FileKind::Regular;
    entries.push_back({name, kind == FileKind::Folder, kind == FileKind::Regular, isLinked});
  } while (::FindNextFileW(search.get(), &found) != 0);
  if (::GetLastError() != ERROR_NO_MORE_FILES) throwLastError();
  return entries;
}

std::string workingFolder() {
  return internalPath(
      textFrom([](wchar_t* buffer, DWORD size) { return ::GetCurrentDirectoryW(size, buffer); }));
}

std::string homeFolder() {
  return internalPath(textFrom([](wchar_t* buffer, DWORD size) {
    return ::GetEnvironmentVariableW(L"USERPROFILE", buffer, size);
  }));
}

std::string temporaryFolder() {
  return internalPath(
      textFrom([](wchar_t* buffer, DWORD size) { return ::GetTempPathW(size, buffer); }));
}

}  // namespace polyasm
