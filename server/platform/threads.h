// Threads whose stack is large enough for the deepest nesting that the parsers accept.
//
// All parsing must run on these. The stacks of the main thread and of a `std::thread` follow
// `ulimit -s`, and may be far too small.
#pragma once

#include <cstddef>
#include <functional>

namespace polyasm {

/// Runs `work`, which must not throw, on up to `count` threads at once and waits for them. If no
/// thread can be started, the calling thread does the work.
void runOnThreads(size_t count, const std::function<void()>& work);

/// The number of cores that this process may run on; at least 1.
size_t usableCores();

}  // namespace polyasm
