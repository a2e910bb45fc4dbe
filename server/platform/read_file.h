// Reads a file without the risk of blocking on a device or a FIFO.
#pragma once

#include <cstddef>
#include <string>

namespace polyasm {

/// At most the first `maxBytes`. Throws `std::runtime_error` with the reason, also for a device or
/// a FIFO, which might never end.
std::string readRegularFile(const std::string& path, size_t maxBytes);

}  // namespace polyasm
