#include "server/platform/threads.h"

#include <deque>
#include <system_error>

#include "server/platform/native/thread.h"

namespace polyasm {

void runOnThreads(size_t count, const std::function<void()>& work) {
  std::deque<Thread> threads;
  try {
    while (threads.size() < count) threads.emplace_back(work);
  } catch (const std::system_error&) {
    if (threads.empty()) work();
  }
}

}  // namespace polyasm
