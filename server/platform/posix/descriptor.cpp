#include "server/platform/posix/descriptor.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace polyasm {
namespace {

/// Handles a failed `read` or `write`: returns once it is worth trying again, or throws. The
/// descriptor's flags are left alone, because other processes share them.
void awaitRetry(int descriptor, short event) {
  if (errno == EINTR) return;
  if (errno != EAGAIN) throwLastError();
  pollfd watched{descriptor, event, 0};
  if (::poll(&watched, 1, -1) < 0 && errno != EINTR) throwLastError();
}

}  // namespace

void throwLastError() { throw std::system_error(errno, std::generic_category()); }

OpenFile::~OpenFile() {
  if (descriptor >= 0) ::close(descriptor);
}

size_t readSome(int descriptor, std::span<char> buffer) {
  for (;;) {
    const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
    if (count >= 0) return count;
    awaitRetry(descriptor, POLLIN);
  }
}

void writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0) awaitRetry(descriptor, POLLOUT);
    bytes.remove_prefix(std::max<ssize_t>(count, 0));
  }
}

}  // namespace polyasm
