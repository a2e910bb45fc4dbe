#include "protocol/lsp/configuration.h"

#include "protocol/lsp/basic.h"
#include "server/configuration/json_value.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

void didChangeConfiguration(Session& session, const lsp::DidChangeConfigurationParams& params) {
  if (!params.settings) return;
  session.configure({readLayer(readJson(*params.settings)), session.index.folders().named});
}

/// Problems in the editor's settings lie in no file, so they are shown as a message. That is done
/// only when they change, because clients send the same settings again and again.
void showProblemsOfEditorSettings(Session& session) {
  const std::vector<Diagnostic>& problems = session.workspace.configuration().editor.layer.problems;
  if (problems == session.shownSettingsProblems) return;
  session.shownSettingsProblems = problems;
  if (problems.empty()) return;
  std::string message = "Some of the editor's settings for polyasm are ignored:";
  for (const Diagnostic& problem : problems) message += "\n" + problem.message;
  session.notify("window/showMessage", lsp::ShowMessageParams{lsp::MessageType::Warning, message});
}

}  // namespace

void addConfiguration(HandlerTable& table) {
  table.onNotification("workspace/didChangeConfiguration", didChangeConfiguration);
  table.onIdle.push_back(showProblemsOfEditorSettings);
}

}  // namespace polyasm
