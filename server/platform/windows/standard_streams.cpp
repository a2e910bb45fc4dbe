// A pipe or a file gets the bytes as they are, without the C library's text mode. A console takes
// and gives UTF-16, whatever its code page.
#include "server/platform/standard_streams.h"

#include <algorithm>
#include <array>
#include <system_error>

#include "server/platform/windows/win32.h"

namespace polyasm {
namespace {

bool isConsole(HANDLE handle) {
  DWORD mode = 0;
  return ::GetConsoleMode(handle, &mode) != 0;
}

/// Also has the console read the escape sequences for colours.
bool isColourConsole(HANDLE handle) {
  DWORD mode = 0;
  return ::GetConsoleMode(handle, &mode) != 0 &&
         ::SetConsoleMode(handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

/// The length without a character at the end that still lacks bytes.
size_t wholeCharactersIn(std::string_view text) {
  for (size_t length = 1; length <= std::min<size_t>(text.size(), 3); ++length) {
    const auto byte = static_cast<unsigned char>(text[text.size() - length]);
    if (byte < 0x80) break;
    if (byte < 0xC0) continue;
    const size_t needed = byte < 0xE0 ? 2 : byte < 0xF0 ? 3 : 4;
    return length < needed ? text.size() - length : text.size();
  }
  return text.size();
}

class Writer {
 public:
  explicit Writer(DWORD stream) : handle_(::GetStdHandle(stream)) {}

  bool write(std::string_view bytes) {
    try {
      isConsole_ ? writeToConsole(bytes) : writeAll(handle_, bytes);
      return true;
    } catch (const std::system_error&) {
      return false;
    }
  }

 private:
  void writeToConsole(std::string_view bytes) {
    unfinished_ += bytes;
    const size_t whole = wholeCharactersIn(unfinished_);
    const std::wstring text = toUtf16(std::string_view(unfinished_).substr(0, whole));
    unfinished_.erase(0, whole);
    for (std::wstring_view rest = text; !rest.empty();) {
      DWORD count = 0;
      if (::WriteConsoleW(handle_, rest.data(), static_cast<DWORD>(rest.size()), &count, nullptr) ==
          0)
        throwLastError();
      rest.remove_prefix(count);
    }
  }

  HANDLE handle_;
  bool isConsole_ = isConsole(handle_);
  std::string unfinished_;
};

/// What the user has typed, with a line feed for Enter. It is empty for Ctrl+Z, which ends input.
std::string readConsole(HANDLE handle) {
  constexpr char kControlZ = '\x1A';
  std::array<wchar_t, 4096> units{};
  DWORD count = 0;
  if (::ReadConsoleW(handle, units.data(), units.size(), &count, nullptr) == 0) throwLastError();
  std::string line = toUtf8({units.data(), count});
  std::erase(line, '\r');
  return line.starts_with(kControlZ) ? "" : line;
}

}  // namespace

bool standardInputIsTerminal() { return isConsole(::GetStdHandle(STD_INPUT_HANDLE)); }

bool standardOutputIsTerminal() { return isColourConsole(::GetStdHandle(STD_OUTPUT_HANDLE)); }

bool standardErrorIsTerminal() { return isColourConsole(::GetStdHandle(STD_ERROR_HANDLE)); }

size_t readSomeStandardInput(std::span<char> buffer) {
  HANDLE handle = ::GetStdHandle(STD_INPUT_HANDLE);
  if (!isConsole(handle)) return readSome(handle, buffer);
  static std::string typed;
  if (typed.empty()) typed = readConsole(handle);
  const size_t count = typed.copy(buffer.data(), buffer.size());
  typed.erase(0, count);
  return count;
}

bool writeStandardOutput(std::string_view bytes) {
  static Writer writer(STD_OUTPUT_HANDLE);
  return writer.write(bytes);
}

bool writeStandardError(std::string_view bytes) {
  static Writer writer(STD_ERROR_HANDLE);
  return writer.write(bytes);
}

}  // namespace polyasm
