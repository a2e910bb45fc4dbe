#include "server/platform/threads.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <thread>
#include <vector>

namespace polyasm {
namespace {

/// Enough even under sanitizers. Only what is used takes memory.
constexpr size_t kStackBytes = size_t{64} << 20U;

}  // namespace

void runOnThreads(size_t count, std::function<void()> work) {
  const auto enter = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_attr_t attributes;
  ::pthread_attr_init(&attributes);
  ::pthread_attr_setstacksize(&attributes, kStackBytes);
  std::vector<pthread_t> threads(count);
  size_t started = 0;
  while (started < count && ::pthread_create(&threads[started], &attributes, enter, &work) == 0)
    ++started;
  ::pthread_attr_destroy(&attributes);
  if (started == 0) work();
  while (started > 0) ::pthread_join(threads[--started], nullptr);
}

size_t usableCores() {
#ifdef CPU_COUNT
  if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

}  // namespace polyasm
