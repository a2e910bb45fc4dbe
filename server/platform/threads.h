// Threads whose stack is large enough for the deepest nesting that the parsers accept.
#pragma once

#include <cstddef>
#include <functional>

namespace polyasm {

/// Runs `work`, which must not throw, on up to `count` threads at once and waits for them. Each has
/// the stack that the deepest nesting needs, which a `std::thread` cannot be sure of.
void runOnThreads(size_t count, std::function<void()> work);

/// Those that this process may run on: at least 1.
size_t usableCores();

}  // namespace polyasm
