// All that a running program can reach of the world outside.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace polyasm::whitespace {

class InputStream {
 public:
  virtual ~InputStream() = default;
  /// Waits for at least one byte, and returns how many it has put in `buffer`; 0 at the end.
  virtual size_t read(std::span<char> buffer) = 0;
};

class OutputStream {
 public:
  virtual ~OutputStream() = default;
  /// Returns whether all the bytes have been passed on.
  virtual bool write(std::string_view bytes) = 0;
};

}  // namespace polyasm::whitespace
