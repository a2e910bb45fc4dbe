// Every thread gets the stack that the program's header asks for; see cmake/systems.cmake.
#include "server/platform/native/thread.h"

#include <algorithm>
#include <thread>
#include <utility>

#include "server/platform/threads.h"

namespace polyasm {

struct Thread::State {
  std::thread thread;
};

Thread::Thread(std::function<void()> work) : state_(std::make_unique<State>()) {
  state_->thread = std::thread(std::move(work));
}

Thread::~Thread() { state_->thread.join(); }

size_t usableCores() { return std::max(std::thread::hardware_concurrency(), 1U); }

}  // namespace polyasm
