#include "server/platform/replace_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "server/platform/descriptor.h"

namespace polyasm {

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::path target = std::filesystem::canonical(path);
  struct stat status {};
  if (::stat(target.c_str(), &status) != 0 || ::access(target.c_str(), W_OK) != 0) throwLastError();
  // A limit on file size is then an error like a full disk, and not the end of the process.
  std::signal(SIGXFSZ, SIG_IGN);
  std::string draft = (target.parent_path() / ".polyasm-XXXXXX").string();
  const OpenFile file{::mkstemp(draft.data())};
  if (file.descriptor < 0) throwLastError();
  try {
    writeAll(file.descriptor, bytes);
    // Only a privileged user may give a file away; anyone else's copy is their own.
    if (::fchown(file.descriptor, status.st_uid, status.st_gid) != 0 && errno != EPERM &&
        errno != EINVAL)
      throwLastError();
    if (::fchmod(file.descriptor, status.st_mode & ALLPERMS) != 0 ||
        ::fsync(file.descriptor) != 0 || ::rename(draft.c_str(), target.c_str()) != 0)
      throwLastError();
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
}

}  // namespace polyasm
