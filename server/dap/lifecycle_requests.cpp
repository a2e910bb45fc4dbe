// The start and the end of a session.
#include <stdexcept>

#include "server/dap/requests.h"

namespace polyasm {
namespace {

void startIfReady(DebugSession& session) {
  if (!session.debuggee || !session.isConfigured || session.runState != RunState::NotStarted)
    return;
  session.debuggee->debugger().start(session.stopsOnEntry);
  session.runState = RunState::Running;
}

dap::Capabilities initializeSession(DebugSession& session,
                                    const dap::InitializeArguments& arguments) {
  if (session.client) throw std::runtime_error("the session is initialized already");
  if (!arguments.pathFormat.empty() && arguments.pathFormat != "path")
    throw std::runtime_error(R"("pathFormat" must be "path")");
  session.client = arguments;
  session.announce("initialized", dap::NoBody());
  return requestTable().capabilities;
}

dap::NoBody launchProgram(DebugSession& session, const dap::LaunchArguments& arguments) {
  if (session.debuggee || session.runState == RunState::Ended)
    throw std::runtime_error("a session launches only one program");
  session.debuggee = std::make_unique<Debuggee>(arguments);
  session.noDebug = arguments.noDebug;
  session.stopsOnEntry = arguments.stopOnEntry && !arguments.noDebug;
  bindPendingBreakpoints(session);
  startIfReady(session);
  return {};
}

dap::NoBody finishConfiguration(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  session.isConfigured = true;
  startIfReady(session);
  return {};
}

dap::NoBody terminateProgram(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  if (std::exchange(session.runState, RunState::Ended) != RunState::Ended)
    session.announce("terminated", dap::NoBody());
  return {};
}

dap::NoBody disconnectClient(DebugSession& session, const dap::NoArguments& /*arguments*/) {
  session.isDisconnected = true;
  return {};
}

}  // namespace

void addLifecycleRequests(RequestTable& table) {
  table.announce("supportsConfigurationDoneRequest");
  table.announce("supportsTerminateRequest");
  table.on("initialize", initializeSession);
  table.on("launch", launchProgram);
  table.on("configurationDone", finishConfiguration);
  table.on("terminate", terminateProgram);
  table.on("disconnect", disconnectClient);
}

}  // namespace polyasm
