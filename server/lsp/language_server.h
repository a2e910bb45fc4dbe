// The language server as a whole, for a host to drive.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "server/platform/service.h"

namespace polyasm {

/// Its exit status is 0 once `shutdown` has come, and otherwise 1.
std::unique_ptr<Service> makeLanguageServer(std::optional<int64_t> clientProcessId);

}  // namespace polyasm
