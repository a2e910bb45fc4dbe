#include "server/platform/native/thread.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <system_error>
#include <thread>
#include <utility>

#include "server/platform/threads.h"

namespace polyasm {
namespace {

/// This is enough even under sanitizers. Only the part that is used takes memory.
constexpr size_t kStackBytes = size_t{64} << 20U;

}  // namespace

struct Thread::State {
  std::function<void()> work;
  pthread_t id{};
};

Thread::Thread(std::function<void()> work) : state_(std::make_unique<State>()) {
  state_->work = std::move(work);
  const auto enter = [](void* state) -> void* {
    static_cast<State*>(state)->work();
    return nullptr;
  };
  pthread_attr_t attributes;
  ::pthread_attr_init(&attributes);
  ::pthread_attr_setstacksize(&attributes, kStackBytes);
  const int error = ::pthread_create(&state_->id, &attributes, enter, state_.get());
  ::pthread_attr_destroy(&attributes);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start a thread");
}

Thread::~Thread() { ::pthread_join(state_->id, nullptr); }

size_t usableCores() {
#ifdef CPU_COUNT
  if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

}  // namespace polyasm
