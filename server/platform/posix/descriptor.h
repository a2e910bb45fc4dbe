// Helpers for POSIX file descriptors. Only the files of this folder use them.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace polyasm {

/// Throws the `std::system_error` that `errno` stands for.
[[noreturn]] void throwLastError();

/// Closes the descriptor at the end of its scope, unless it is negative.
struct OpenFile {
  int descriptor;
  ~OpenFile();
};

// These wait if they must, even on a descriptor that is set not to block.

/// Returns how many bytes it has read, which is 0 only at the end. Throws `std::system_error`.
size_t readSome(int descriptor, std::span<char> buffer);

/// Throws `std::system_error` if not all bytes can be written.
void writeAll(int descriptor, std::string_view bytes);

}  // namespace polyasm
