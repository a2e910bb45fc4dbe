#include "server/platform/standard_streams.h"

#include <unistd.h>

#include "server/platform/descriptor.h"

namespace polyasm {

bool standardInputIsTerminal() { return ::isatty(STDIN_FILENO) != 0; }

bool standardOutputIsTerminal() { return ::isatty(STDOUT_FILENO) != 0; }

std::string readStandardInput(size_t maxBytes) {
  constexpr size_t kFirstReadBytes = 65536;
  return readToEnd(STDIN_FILENO, kFirstReadBytes, maxBytes);
}

}  // namespace polyasm
