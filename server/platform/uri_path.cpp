#include "server/platform/uri_path.h"

#include "server/platform/disk.h"

namespace polyasm {

bool namesFile(const Uri& uri) {
  return uri.hasFileScheme() && uri.path().starts_with('/') &&
         (uri.host().empty() || systemPathStyle() == PathStyle::Windows);
}

std::string pathOf(const Uri& uri) {
  if (!namesFile(uri)) return internalPath(uri.path());
  return absolutePath(uri.host().empty() ? uri.path() : "//" + uri.host() + uri.path());
}

}  // namespace polyasm
