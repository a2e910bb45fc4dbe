// This process's memory, and whether other processes still run.
#pragma once

#include <cstdint>

namespace polyasm {

/// Returns freed memory to the operating system, where the allocator can.
void trimHeap();

/// False only if the process is known to be gone.
bool processIsAlive(int64_t id);

}  // namespace polyasm
