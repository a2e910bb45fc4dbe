#include "server/platform/standard_streams.h"

#include <unistd.h>

#include <system_error>

#include "server/platform/posix/descriptor.h"

namespace polyasm {
namespace {

bool tryWrite(int descriptor, std::string_view bytes) {
  try {
    writeAll(descriptor, bytes);
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

}  // namespace

bool standardInputIsTerminal() { return ::isatty(STDIN_FILENO) != 0; }

bool standardOutputIsTerminal() { return ::isatty(STDOUT_FILENO) != 0; }

bool standardErrorIsTerminal() { return ::isatty(STDERR_FILENO) != 0; }

size_t readSomeStandardInput(std::span<char> buffer) { return readSome(STDIN_FILENO, buffer); }

bool writeStandardOutput(std::string_view bytes) { return tryWrite(STDOUT_FILENO, bytes); }

bool writeStandardError(std::string_view bytes) { return tryWrite(STDERR_FILENO, bytes); }

}  // namespace polyasm
