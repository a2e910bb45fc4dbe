// Which function handles which request. A handler takes a struct and returns one; none sees JSON.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "protocol/json_rpc.h"
#include "server/dap/debug_session.h"

namespace polyasm {

struct RequestTable {
  /// `table.on("scopes", listScopes)`. The command is a literal.
  template <class Body, class Arguments>
  void on(std::string_view command, Body (*handler)(DebugSession&, const Arguments&)) {
    handlers[command] = [handler](DebugSession& session, const Params& arguments) {
      return toJsonText(handler(session, arguments.as<Arguments>()));
    };
  }
  void announce(std::string_view capability) { capabilities.supported.push_back(capability); }

  /// Each returns the JSON text of its response's body.
  std::unordered_map<std::string_view, std::function<std::string(DebugSession&, const Params&)>>
      handlers;
  dap::Capabilities capabilities;
};

const RequestTable& requestTable();

// Each of these is in the file of its name, and announces the capabilities that it supplies.

void addLifecycleRequests(RequestTable& table);
void addExecutionRequests(RequestTable& table);
void addBreakpointRequests(RequestTable& table);
void addCodeRequests(RequestTable& table);
void addValueRequests(RequestTable& table);

// What one of those files does for the others.

/// Lets a running program go on for a few milliseconds, and announces what comes of that.
void runForAWhile(DebugSession& session);
/// Binds the breakpoints that were set before `launch`.
void bindPendingBreakpoints(DebugSession& session);
/// The item or cell that a variable is. Throws if there is no such reference, or it is no number.
debug::Cell cellOfVariable(const DebugSession& session, uint32_t reference, std::string_view name);

}  // namespace polyasm
