// The language server's main loop, which connects the dispatcher to standard input and output.
#pragma once

#include <cstdint>
#include <optional>

namespace polyasm {

/// Serves one client on standard input and output, until it says `exit`, its process or one of the
/// streams ends, or a signal asks to stop. Returns 0 if `shutdown` came first, and otherwise 1.
int serve(std::optional<int64_t> clientProcessId);

}  // namespace polyasm
