#include "protocol/lsp/diagnostics.h"

#include <utility>

#include "server/lsp/diagnostic_conversion.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

constexpr std::string_view kPublish = "textDocument/publishDiagnostics";

std::vector<lsp::Diagnostic> toLsp(const Session& session, const Uri& uri, const SourceText& text,
                                   std::vector<Diagnostic> found,
                                   const Document* document = nullptr) {
  PositionMap positions(text, session.columnUnit);
  std::vector<lsp::Diagnostic> items;
  items.reserve(found.size());
  for (Diagnostic& each : found)
    items.push_back(polyasm::toLsp(std::move(each), uri, positions, document, session));
  return items;
}

std::vector<lsp::Diagnostic> diagnose(const Session& session, const Uri& uri,
                                      const Source& source) {
  if (isConfigurationFile(source.path())) {
    for (const auto& file : session.workspace.configuration().files()) {
      if (file->path == source.path()) return toLsp(session, uri, file->text, file->layer.problems);
    }
  }
  return toLsp(session, uri, source.text(), source.diagnostics(), source.document());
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
    session.notify(kPublish,
                   lsp::PublishDiagnosticsParams{
                       uri, std::nullopt, toLsp(session, uri, file->text, file->layer.problems)});
  }
}

/// A document that has been closed gets an empty list.
void publish(Session& session, const Uri& uri) {
  if (session.client.pullsDiagnostics) return;
  lsp::PublishDiagnosticsParams params{uri};
  if (const auto found = session.documents.find(uri); found != session.documents.end()) {
    auto& [asOpened, open] = *found;
    params = {asOpened, open.version, diagnose(session, asOpened, open.file->source)};
  }
  session.notify(kPublish, params);
}

lsp::FullDocumentDiagnosticReport pull(Session& session, const lsp::TextDocumentParams& params) {
  OpenDocument* open = session.find(params.textDocument.uri);
  session.pulledTooEarly |= open == nullptr;
  if (open == nullptr) return {};
  session.workspace.update();
  return {diagnose(session, params.textDocument.uri, open->file->source)};
}

void refresh(Session& session) {
  if (session.client.pullsDiagnostics && session.client.refreshesDiagnostics)
    session.ask("workspace/diagnostic/refresh");
}

void refreshEarlyPull(Session& session, const Uri& uri) {
  if (session.find(uri) != nullptr && std::exchange(session.pulledTooEarly, false))
    refresh(session);
}

void announce(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  server.diagnosticProvider = client.pullsDiagnostics;
}

}  // namespace

void addDiagnostics(HandlerTable& table) {
  table.capabilityProviders.push_back(announce);
  table.onIdle.push_back(publishConfigurations);
  table.refreshers.push_back(refresh);
  table.changeListeners.push_back(publish);
  table.changeListeners.push_back(refreshEarlyPull);
  table.onRequest("textDocument/diagnostic", pull);
}

}  // namespace polyasm
