// WebAssembly has one thread. Its stack is set in cmake/systems.cmake.
#include "server/platform/threads.h"

namespace polyasm {

void runOnThreads(size_t count, const std::function<void()>& work) {
  if (count > 0) work();
}

size_t usableCores() { return 1; }

}  // namespace polyasm
