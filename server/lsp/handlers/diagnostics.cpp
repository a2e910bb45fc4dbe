#include "protocol/lsp/diagnostics.h"

#include <utility>

#include "server/lsp/diagnostic_conversion.h"
#include "server/lsp/handlers/flow.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

constexpr std::string_view kPublish = "textDocument/publishDiagnostics";

std::vector<lsp::Diagnostic> problemsOf(const ConfigurationFile& file, const Uri& uri,
                                        const Session& session) {
  return toLsp(file.layer.problems, uri, file.text, nullptr, session);
}

/// The diagnostics that are about to be sent.
std::vector<lsp::Diagnostic> diagnose(Session& session, const Uri& uri, OpenDocument& open) {
  const Source& source = open.file->source;
  if (isConfigurationFile(source.path())) {
    for (const auto& file : session.workspace.configuration().files()) {
      if (file->path == source.path()) return problemsOf(*file, uri, session);
    }
  }
  startFlow(session, open);
  std::vector<Diagnostic> found = session.workspace.diagnosticsSoFar(*open.file);
  const Document* document = source.document();
  open.sentDiagnostics.reset();
  if (document != nullptr && !document->includeContext().seen.empty())
    open.sentDiagnostics = {found, session.workspace.revision()};
  return toLsp(std::move(found), uri, source.text(), document, session);
}

/// Pushes the problems of configuration files even to a client that pulls, because clients seldom
/// open those files with this server. One that is open is served like any other document.
void publishConfigurations(Session& session) {
  decltype(session.publishedConfigurations) faulty;
  for (const auto& file : session.workspace.configuration().files()) {
    if (!file->layer.problems.empty() && session.find(Uri::ofPath(file->path)) == nullptr)
      faulty.emplace(file->path, file);
  }
  const auto before = std::exchange(session.publishedConfigurations, faulty);
  for (const auto& [path, file] : before) {
    if (!faulty.contains(path))
      session.notify(kPublish, lsp::PublishDiagnosticsParams{Uri::ofPath(path)});
  }
  for (const auto& [path, file] : faulty) {
    const auto known = before.find(path);
    if (known != before.end() && known->second->layer.problems == file->layer.problems) continue;
    const Uri uri = Uri::ofPath(path);
    session.changed.erase(uri);  // Otherwise its closing would clear the diagnostics.
    session.notify(kPublish, lsp::PublishDiagnosticsParams{uri, std::nullopt,
                                                           problemsOf(*file, uri, session)});
  }
}

/// A document that has been closed gets an empty list.
void publish(Session& session, const Uri& uri) {
  const auto found = session.documents.find(uri);
  if (session.client.pullsDiagnostics) {
    // The client will pull them, unless it has already: it made the change, or has been told to.
    if (found == session.documents.end()) return;
    auto& sent = found->second.sentDiagnostics;
    if (sent && sent->revision != session.workspace.revision()) sent.reset();
    return;
  }
  lsp::PublishDiagnosticsParams params{uri};
  if (found != session.documents.end()) {
    auto& [asOpened, open] = *found;
    params = {asOpened, open.version, diagnose(session, asOpened, open)};
  }
  session.notify(kPublish, params);
}

lsp::FullDocumentDiagnosticReport pull(Session& session, const lsp::TextDocumentParams& params) {
  const Uri& uri = params.textDocument.uri;
  session.workspace.update();
  if (OpenDocument* open = session.find(uri)) return {diagnose(session, uri, *open)};
  session.pulledTooEarly = true;
  // VS Code pulls a file as it closes it, and shows the answer among the workspace's problems.
  return {session.workspaceCheck.diagnosticsOf(session, uri)};
}

void refreshDiagnostics(Session& session) {
  if (session.client.pullsDiagnostics) session.ask("workspace/diagnostic/refresh");
}

/// A change in another file may alter a message, or move a related place, without touching any name
/// of this one.
void resendOutdated(Session& session) {
  bool isOutdated = false;
  const uint64_t revision = session.workspace.revision();
  for (auto& [uri, open] : session.documents) {
    auto& sent = open.sentDiagnostics;
    if (!sent || std::exchange(sent->revision, revision) == revision ||
        sent->diagnostics == session.workspace.diagnosticsSoFar(*open.file))
      continue;
    isOutdated = true;
    sent.reset();
    publish(session, uri);
  }
  if (isOutdated) refreshDiagnostics(session);
}

void sendFlowFindings(Session& session, const Uri& uri, const FlowChange& change) {
  if (!change.findings) return;
  publish(session, uri);
  refreshDiagnostics(session);
}

void refreshEarlyPull(Session& session, const Uri& uri) {
  if (session.find(uri) != nullptr && std::exchange(session.pulledTooEarly, false))
    refreshDiagnostics(session);
}

void announceDiagnostics(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  server.diagnosticProvider = client.pullsDiagnostics;
  server.workspaceDiagnostics = !client.neglectsOpenDocuments;
}

}  // namespace

void addDiagnostics(HandlerTable& table) {
  table.capabilityProviders.push_back(announceDiagnostics);
  table.onIdle.push_back(publishConfigurations);
  table.refreshers.push_back(refreshDiagnostics);
  table.changeListeners.push_back(publish);
  table.changeListeners.push_back(refreshEarlyPull);
  table.afterChanges.push_back(resendOutdated);
  table.flowListeners.push_back(sendFlowFindings);
  table.onRequest("textDocument/diagnostic", pull);
}

}  // namespace polyasm
