#include "server/platform/read_file.h"

#include <functional>
#include <stdexcept>

#include "server/platform/file_system.h"
#include "server/platform/read_to_end.h"
#include "server/platform/windows/win32.h"

namespace polyasm {

std::string readRegularFile(const std::string& path, size_t maxBytes) {
  const FileStatus status = fileStatus(path);
  if (status.kind != FileKind::Regular && status.kind != FileKind::Missing)
    throw std::runtime_error("not a regular file");
  const OpenFile file(path, GENERIC_READ);
  if (!file) throwLastError();
  return readToEnd(std::bind_front(readSome, file.handle()), status.size, maxBytes);
}

}  // namespace polyasm
