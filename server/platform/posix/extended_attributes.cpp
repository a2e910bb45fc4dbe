#include "server/platform/posix/extended_attributes.h"

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>

namespace polyasm {

#ifdef __linux__

namespace {

constexpr const char* kAccessControlList = "system.posix_acl_access";

/// The kernel drops or recomputes these whenever a file is written.
constexpr auto kBoundToContent =
    std::to_array<std::string_view>({"security.capability", "security.evm", "security.ima"});

[[noreturn]] void throwCannotKeep(const std::string& name) {
  throw std::system_error(errno, std::generic_category(),
                          "its extended attribute " + name + " cannot be kept");
}

void copyAttribute(const std::filesystem::path& from, int to, const std::string& name) {
  std::string value(XATTR_SIZE_MAX, '\0');
  const ssize_t size = ::getxattr(from.c_str(), name.c_str(), value.data(), value.size());
  if (size < 0) throwCannotKeep(name);
  value.resize(size);
  // A new file often has the right security label already, and we may not be allowed to set it.
  std::string present(size, '\0');
  if (::fgetxattr(to, name.c_str(), present.data(), size) == size && present == value) return;
  if (::fsetxattr(to, name.c_str(), value.data(), size, 0) != 0) throwCannotKeep(name);
}

}  // namespace

bool hasAccessControlList(const std::filesystem::path& path) {
  return ::getxattr(path.c_str(), kAccessControlList, nullptr, 0) > 0;
}

void copyExtendedAttributes(const std::filesystem::path& from, int toDescriptor) {
  // A new file inherits its folder's default list, which the old file need not have had.
  ::fremovexattr(toDescriptor, kAccessControlList);

  std::string list(XATTR_LIST_MAX, '\0');
  const ssize_t size = ::listxattr(from.c_str(), list.data(), list.size());
  if (size < 0 && errno == ENOTSUP) return;
  if (size < 0) {
    throw std::system_error(errno, std::generic_category(),
                            "its extended attributes cannot be listed");
  }
  std::istringstream names(list.substr(0, size));
  for (std::string name; std::getline(names, name, '\0');) {
    if (std::ranges::count(kBoundToContent, name) == 0) copyAttribute(from, toDescriptor, name);
  }
}

#else

bool hasAccessControlList(const std::filesystem::path& /*path*/) { return false; }

void copyExtendedAttributes(const std::filesystem::path& /*from*/, int /*toDescriptor*/) {}

#endif

}  // namespace polyasm
