// Every path that comes from the debugger's client, or goes to it, passes through here.
#pragma once

#include <string>

#include "server/platform/disk.h"

namespace polyasm {

/// The result is absolute. A relative path starts at the working directory.
inline std::string pathFromClient(const std::string& path) {
  return joinPath(absolutePath("."), path);
}

inline std::string pathToClient(const std::string& path) { return path; }

}  // namespace polyasm
