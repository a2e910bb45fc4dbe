#include "server/platform/read_to_end.h"

#include <algorithm>

namespace polyasm {

std::string readToEnd(const std::function<size_t(std::span<char>)>& readSome, size_t expectedBytes,
                      size_t maxBytes) {
  // The spare byte lets the end be seen without growing the buffer.
  std::string bytes(std::min(expectedBytes + 1, maxBytes), '\0');
  size_t size = 0;
  while (size < maxBytes) {
    if (size == bytes.size()) bytes.resize(std::min(2 * size, maxBytes));
    const size_t count = readSome(std::span(bytes).subspan(size));
    if (count == 0) break;
    size += count;
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace polyasm
