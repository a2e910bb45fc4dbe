#include "server/platform/process.h"

#include <sys/types.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <cerrno>
#include <csignal>
#include <limits>

namespace polyasm {

void trimHeap() {
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
}

bool processIsAlive(int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return true;
  return ::kill(static_cast<pid_t>(id), 0) == 0 || errno != ESRCH;
}

}  // namespace polyasm
