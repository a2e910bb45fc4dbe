#include "server/cli/in_order.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <utility>

#include "server/platform/heap.h"
#include "server/platform/threads.h"

namespace polyasm {
namespace {

/// How far the other threads may run ahead of a slow job.
constexpr size_t kMaxUndelivered = 256;

class Schedule {
 public:
  explicit Schedule(size_t jobs) : jobs_(jobs) {}

  void serve(const std::function<Worker()>& makeWorker) {
    try {
      work(makeWorker());
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      progress_.notify_all();
    }
  }

  void throwFailure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void work(const Worker& worker) {
    std::unique_lock lock(mutex_);
    for (;;) {
      progress_.wait(lock, [&] { return failure_ || undelivered_.size() < kMaxUndelivered; });
      const size_t job = delivered_ + undelivered_.size();
      if (failure_ || job == jobs_) return;
      undelivered_.emplace_back();
      lock.unlock();
      Delivery delivery = worker(job);
      lock.lock();
      undelivered_[job - delivered_] = std::move(delivery);
      for (; !undelivered_.empty() && undelivered_.front(); ++delivered_) {
        std::exchange(undelivered_.front(), nullptr)();
        undelivered_.pop_front();
      }
      progress_.notify_all();
    }
  }

  size_t jobs_;
  std::mutex mutex_;
  std::condition_variable progress_;
  size_t delivered_ = 0;
  /// One delivery for each job that has been started but not delivered. It is null while the job
  /// runs.
  std::deque<Delivery> undelivered_;
  std::exception_ptr failure_;
};

}  // namespace

void runInOrder(size_t jobs, size_t threads, const std::function<Worker()>& makeWorker) {
  Schedule schedule(jobs);
  runOnThreads(std::min(jobs, threads), [&] {
    preferHugePages();
    schedule.serve(makeWorker);
  });
  schedule.throwFailure();
}

}  // namespace polyasm
