#include "server/platform/windows/win32.h"

#include <algorithm>
#include <system_error>

#include "lexer/support/ascii.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

/// One call moves no more than this, as the API counts in 32 bits.
DWORD portionOf(size_t bytes) { return static_cast<DWORD>(std::min(bytes, size_t{1} << 24U)); }

}  // namespace

void throwLastError() {
  throw std::system_error(static_cast<int>(::GetLastError()), std::system_category());
}

std::wstring toUtf16(std::string_view text) {
  const int size = static_cast<int>(text.size());
  std::wstring wide(size, L'\0');
  wide.resize(::MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

std::string toUtf8(std::wstring_view text) {
  constexpr int kMostBytesPerUnit = 3;
  const int size = static_cast<int>(text.size());
  std::string narrow(kMostBytesPerUnit * text.size(), '\0');
  narrow.resize(::WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(),
                                      kMostBytesPerUnit * size, nullptr, nullptr));
  return narrow;
}

std::wstring widePath(const std::string& path) {
  std::string full = absolutePath(path);
  if (full.empty()) return {};
  if (equalsIgnoringCase(fileNameOf(full), "nul")) return LR"(\\.\NUL)";
  full = full.starts_with("//") ? "//?/UNC" + full.substr(1) : "//?/" + full;
  std::ranges::replace(full, '/', '\\');
  return toUtf16(full);
}

OpenFile::OpenFile(const std::string& path, DWORD access, DWORD disposition,
                   SECURITY_ATTRIBUTES* security)
    : handle_(::CreateFileW(widePath(path).c_str(), access,
                            FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, security,
                            disposition, FILE_FLAG_BACKUP_SEMANTICS, nullptr)) {}

OpenFile::~OpenFile() {
  if (*this) ::CloseHandle(handle_);
}

size_t readSome(HANDLE handle, std::span<char> buffer) {
  DWORD count = 0;
  if (::ReadFile(handle, buffer.data(), portionOf(buffer.size()), &count, nullptr) == 0 &&
      ::GetLastError() != ERROR_BROKEN_PIPE && ::GetLastError() != ERROR_HANDLE_EOF)
    throwLastError();
  return count;
}

void writeAll(HANDLE handle, std::string_view bytes) {
  while (!bytes.empty()) {
    DWORD count = 0;
    if (::WriteFile(handle, bytes.data(), portionOf(bytes.size()), &count, nullptr) == 0)
      throwLastError();
    if (count == 0) ::Sleep(1);  // A full pipe that is set not to wait.
    bytes.remove_prefix(count);
  }
}

}  // namespace polyasm
