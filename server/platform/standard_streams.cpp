#include "server/platform/standard_streams.h"

#include "server/platform/read_to_end.h"

namespace polyasm {

std::string readStandardInput(size_t maxBytes) {
  constexpr size_t kFirstReadBytes = 65536;
  return readToEnd(readSomeStandardInput, kFirstReadBytes, maxBytes);
}

}  // namespace polyasm
