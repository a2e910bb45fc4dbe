#include "server/lsp/handlers/flow.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

constexpr std::string_view kMethod = "workspace/diagnostic";

void startCheck(Session& session) {
  session.workspace.poll();
  session.disk.rescanIfUnwatched();
}

bool step(Session& session) {
  session.workspace.update();
  return stepFlow(session) || session.workspaceCheck.step(session);
}

lsp::WorkspaceDiagnosticReport report(Session& session,
                                      const lsp::WorkspaceDiagnosticParams& params) {
  return session.workspaceCheck.report(session, params);
}

}  // namespace

/// `addDiagnostics` announces the capability, which covers both kinds of pull.
void addWorkspaceDiagnostics(HandlerTable& table) {
  table.preparations[kMethod] = {startCheck, step, flowWouldBlink};
  table.onRequest(kMethod, report);
}

}  // namespace polyasm
