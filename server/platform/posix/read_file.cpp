#include "server/platform/read_file.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <functional>
#include <stdexcept>

#include "server/platform/posix/descriptor.h"
#include "server/platform/read_to_end.h"

namespace polyasm {

std::string readRegularFile(const std::string& path, size_t maxBytes) {
  // Merely opening a device can have effects. O_NONBLOCK covers a swap between the two calls.
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) throwLastError();
  if (!S_ISREG(status.st_mode)) throw std::runtime_error("not a regular file");
  const OpenFile file{::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)};
  if (file.descriptor < 0) throwLastError();
  return readToEnd(std::bind_front(readSome, file.descriptor), status.st_size, maxBytes);
}

}  // namespace polyasm
