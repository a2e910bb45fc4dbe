// The host that connects a service to standard input and output.
#pragma once

#include "server/platform/service.h"

namespace polyasm {

/// Serves one client until it has finished and the service has nothing left to do, its process or
/// the output ends, or a signal asks to stop. Returns the service's exit status.
int serve(Service& service);

}  // namespace polyasm
