// The debug adapter as a whole, for a host to drive.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "server/platform/service.h"

namespace polyasm {

/// It serves one session, and finishes after `disconnect` or at the end of its input.
std::unique_ptr<Service> makeDebugAdapter(std::optional<int64_t> clientProcessId);

}  // namespace polyasm
