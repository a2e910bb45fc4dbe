// Decides whether a file may be replaced by one with another owner or group.
#pragma once

#include <cstdint>

namespace polyasm {

struct Ownership {
  uint64_t owner = 0;
  uint64_t group = 0;
};

/// `mode` is the POSIX mode of both files. Throws `std::runtime_error` if the draft's other owner
/// or group would give rights to someone, or take them away.
void requireSameAccess(Ownership old, Ownership draft, uint64_t mode, bool hasAccessControlList);

}  // namespace polyasm
