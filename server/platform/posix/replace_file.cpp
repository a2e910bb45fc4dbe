#include "server/platform/replace_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <system_error>

#include "server/platform/posix/descriptor.h"
#include "server/platform/posix/extended_attributes.h"
#include "server/platform/same_access.h"

namespace polyasm {
namespace {

namespace fs = std::filesystem;

/// Gives the draft the owner and group of the old file as far as we may, and returns what it has.
Ownership copyOwnership(const struct stat& old, int draft) {
  constexpr auto kSameOwner = static_cast<uid_t>(-1);
  const bool changed =
      ::fchown(draft, old.st_uid, old.st_gid) == 0 || ::fchown(draft, kSameOwner, old.st_gid) == 0;
  if (!changed && errno != EPERM && errno != EINVAL && errno != ENOTSUP) throwLastError();
  struct stat status {};
  if (::fstat(draft, &status) != 0) throwLastError();
  return {status.st_uid, status.st_gid};
}

/// Writes the bytes to a draft beside the target, lets `finish` set the draft up, and renames it.
template <class Finish>
void writeThroughDraft(const fs::path& target, std::string_view bytes, Finish finish) {
  // A limit on file size is then an error like a full disk, and not the end of the process.
  std::signal(SIGXFSZ, SIG_IGN);
  std::string draft = (target.parent_path() / ".polyasm-XXXXXX").string();
  const OpenFile file{::mkstemp(draft.data())};
  if (file.descriptor < 0)
    throw std::system_error(errno, std::generic_category(), "no file can be made in its folder");
  try {
    writeAll(file.descriptor, bytes);
    finish(file.descriptor);
    if (::fsync(file.descriptor) != 0 || ::rename(draft.c_str(), target.c_str()) != 0)
      throwLastError();
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
}

}  // namespace

void replaceFile(const std::string& path, std::string_view bytes) {
  const fs::path target = fs::canonical(path);
  struct stat old {};
  if (::stat(target.c_str(), &old) != 0 || ::access(target.c_str(), W_OK) != 0) throwLastError();
  writeThroughDraft(target, bytes, [&](int draft) {
    requireSameAccess({old.st_uid, old.st_gid}, copyOwnership(old, draft), old.st_mode,
                      hasAccessControlList(target));
    copyExtendedAttributes(target, draft);
    // The mode comes last, because writing and changing the owner both clear the set-ID bits.
    if (::fchmod(draft, old.st_mode & ALLPERMS) != 0) throwLastError();
  });
}

void writeFile(const std::string& path, std::string_view bytes) {
  if (fs::is_regular_file(path)) return replaceFile(path, bytes);
  if (fs::exists(fs::symlink_status(path))) {
    const OpenFile file{::open(path.c_str(), O_WRONLY | O_CLOEXEC)};
    if (file.descriptor < 0) throwLastError();
    return writeAll(file.descriptor, bytes);
  }
  const mode_t mask = ::umask(0);
  ::umask(mask);
  writeThroughDraft(path, bytes, [&](int draft) {
    if (::fchmod(draft, DEFFILEMODE & ~mask) != 0) throwLastError();
  });
}

}  // namespace polyasm
