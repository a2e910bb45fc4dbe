// Whether other processes still run.
#pragma once

#include <cstdint>

namespace polyasm {

/// False only if the process is known to be gone.
bool processIsAlive(int64_t id);

}  // namespace polyasm
