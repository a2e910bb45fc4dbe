// Work that is done on several threads, with results in a fixed order.
#pragma once

#include <cstddef>
#include <functional>

namespace polyasm {

/// The part of a job that must happen in order.
using Delivery = std::function<void()>;
/// Does the job of that number.
using Worker = std::function<Delivery(size_t)>;

/// Each thread makes a worker of its own. Deliveries run one at a time, in the order of their jobs,
/// and only a bounded number wait. The first exception ends the work, and is thrown again here.
void runInOrder(size_t jobs, size_t threads, const std::function<Worker()>& makeWorker);

}  // namespace polyasm
