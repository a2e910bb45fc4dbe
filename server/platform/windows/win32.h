// Helpers for the Windows API. Only the files of this folder use them.
#pragma once

#include <windows.h>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace polyasm {

/// Throws the `std::system_error` that `GetLastError` stands for.
[[noreturn]] void throwLastError();

std::wstring toUtf16(std::string_view text);
std::string toUtf8(std::wstring_view text);

/// The verbatim form, as in `\\?\C:\x`. It has no limit of 260 characters, and in it a name such as
/// `aux.wsa` is a file and no device. Only `nul` keeps its meaning.
std::wstring widePath(const std::string& path);

/// Calls a function that fills a buffer and returns the length, or else the size that it needs.
/// The result is empty if it fails.
template <class Fill>
std::string textFrom(Fill fill) {
  std::wstring text(MAX_PATH, L'\0');
  for (;;) {
    const DWORD size = fill(text.data(), static_cast<DWORD>(text.size()));
    const bool fits = size < text.size();
    text.resize(size);
    if (fits) return toUtf8(text);
  }
}

/// A file or folder, which others may still read, write and remove. It is closed with its owner.
class OpenFile {
 public:
  OpenFile(const std::string& path, DWORD access, DWORD disposition = OPEN_EXISTING,
           SECURITY_ATTRIBUTES* security = nullptr);
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile();

  /// If not, `GetLastError` says why.
  explicit operator bool() const { return handle_ != INVALID_HANDLE_VALUE; }
  HANDLE handle() const { return handle_; }

 private:
  HANDLE handle_;
};

/// Returns how many bytes it has read, which is 0 only at the end. Throws `std::system_error`.
size_t readSome(HANDLE handle, std::span<char> buffer);

/// Throws `std::system_error` if not all bytes can be written.
void writeAll(HANDLE handle, std::string_view bytes);

}  // namespace polyasm
