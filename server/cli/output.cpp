#include "server/cli/output.h"

#include <iterator>
#include <string>

#include "server/platform/printable.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

constexpr size_t kBufferBytes = 16384;

struct Output {
  std::string buffer;
  bool isTerminal = standardOutputIsTerminal();
  bool failed = false;
};

Output& output() {
  static Output instance;
  return instance;
}

}  // namespace

void vprintOut(fmt::string_view format, fmt::format_args values) {
  fmt::vformat_to(std::back_inserter(output().buffer), format, values);
  if (output().isTerminal || output().buffer.size() >= kBufferBytes) flushOutput();
}

bool flushOutput() {
  Output& out = output();
  out.failed = out.failed || !writeStandardOutput(out.buffer);
  out.buffer.clear();
  return !out.failed;
}

void printErrorLine(std::string_view line) {
  flushOutput();
  writeStandardError(printable(line) + '\n');
}

void complain(std::string_view message) { printErrorLine(fmt::format("polyasm: {}", message)); }

}  // namespace polyasm
