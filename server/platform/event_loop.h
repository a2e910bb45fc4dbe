// The host that connects a service to standard input and output.
#pragma once

#include <memory>

#include "server/platform/service.h"

namespace polyasm {

/// Serves one client until it has finished and the service has nothing left to do, its process or
/// the output ends, or a signal asks to stop. Returns the service's exit status.
///
/// In WebAssembly it returns at once, and serving begins when `main` has returned. So the service
/// must not refer to anything on the stack, and the caller must do nothing more.
int serve(std::unique_ptr<Service> service);

}  // namespace polyasm
