#include "server/dap/requests.h"

namespace polyasm {

const RequestTable& requestTable() {
  static const RequestTable kTable = [] {
    RequestTable all;
    addLifecycleRequests(all);
    addExecutionRequests(all);
    addBreakpointRequests(all);
    addCodeRequests(all);
    addValueRequests(all);
    return all;
  }();
  return kTable;
}

}  // namespace polyasm
