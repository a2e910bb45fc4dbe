// One thread with the stack that `threads.h` promises.
#pragma once

#include <functional>
#include <memory>

namespace polyasm {

/// A running thread. The destructor waits for it to end.
class Thread {
 public:
  /// `work` must not throw. Throws `std::system_error` if the thread cannot be started.
  explicit Thread(std::function<void()> work);
  ~Thread();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace polyasm
