// Long work that can be put down between any two small steps, written as a coroutine.
//
//   Steps addAll(const std::vector<int>& items, int& sum) {
//     for (const int item : items) {
//       sum += item;
//       co_yield kItemDone;
//     }
//     co_yield otherSteps();  // Takes all of those before it goes on.
//   }
#pragma once

#include <coroutine>
#include <utility>

namespace polyasm {

struct ItemDone {};
/// To be yielded after each small item of work. A step is many items.
inline constexpr ItemDone kItemDone;

/// Nothing runs before the first `next`, so what the arguments refer to must outlive the steps.
class [[nodiscard]] Steps {
 public:
  // NOLINTBEGIN(readability-identifier-naming): the compiler looks these names up.
  struct Pause : std::suspend_always {
    bool isDue = false;

    bool await_ready() const noexcept { return !isDue; }
  };

  struct promise_type {
    static constexpr unsigned kItemsPerStep = 128;

    /// The steps that were yielded, until they are done.
    Steps* inner = nullptr;
    unsigned items = 0;

    Steps get_return_object() { return Steps(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { throw; }
    Pause yield_value(ItemDone /*done*/) { return {{}, ++items % kItemsPerStep == 0}; }
    std::suspend_always yield_value(Steps&& steps) {
      inner = &steps;
      return {};
    }
  };
  // NOLINTEND(readability-identifier-naming)

  Steps(Steps&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  ~Steps() {
    if (handle_) handle_.destroy();
  }

  /// Takes one step, and returns whether there are more. It must not be called again after it has
  /// returned false or thrown.
  bool next() {
    Steps*& inner = handle_.promise().inner;
    if (inner != nullptr && inner->next()) return true;
    inner = nullptr;
    handle_.resume();
    return !handle_.done();
  }

  void finish() {
    while (next()) continue;
  }

 private:
  using Handle = std::coroutine_handle<promise_type>;

  explicit Steps(Handle handle) : handle_(handle) {}

  Handle handle_;
};

}  // namespace polyasm
