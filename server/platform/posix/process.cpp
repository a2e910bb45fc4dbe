#include "server/platform/native/process.h"

#include <sys/types.h>

#include <cerrno>
#include <csignal>
#include <limits>

namespace polyasm {

bool processIsAlive(int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return true;
  return ::kill(static_cast<pid_t>(id), 0) == 0 || errno != ESRCH;
}

}  // namespace polyasm
