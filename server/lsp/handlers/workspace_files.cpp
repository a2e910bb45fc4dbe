// Follows the workspace's folders, and the changes to the files in them.
#include <fmt/core.h>

#include <algorithm>

#include "protocol/lsp/configuration.h"
#include "protocol/lsp/workspace.h"
#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

void didChangeFolders(Session& session, const lsp::DidChangeWorkspaceFoldersParams& params) {
  EditorSettings settings = session.workspace.configuration().editor;
  for (const std::string& folder : pathsOf(params.removed)) std::erase(settings.folders, folder);
  for (const std::string& folder : pathsOf(params.added)) {
    if (std::ranges::count(settings.folders, folder) == 0) settings.folders.push_back(folder);
  }
  session.configure(std::move(settings));
}

void didChangeFiles(Session& session, const lsp::DidChangeWatchedFilesParams& params) {
  session.disk.noteChanges(pathsOf(params.changes));
}

void didSave(Session& session, const lsp::TextDocumentParams& params) {
  session.disk.noteChanges(pathsOf({params.textDocument.uri}));
  session.disk.rescanIfUnwatched();
}

/// A file of any name may be in one of our languages, or be included. Some clients' `*` passes over
/// names that start with a dot.
void registerWatchers(Session& session) {
  if (!session.client.registersWatchers) return;
  session.ask("client/registerCapability",
              toJsonText(lsp::WatcherRegistration{
                  {fmt::format("**/{}", kConfigurationName), "**/.gitignore", "**/*"}}),
              [](Session& agreed) { agreed.disk.trustClient(); });
}

void announceWorkspaceFiles(const lsp::ClientCapabilities& /*client*/,
                            lsp::ServerCapabilities& server) {
  server.workspaceFolders = true;
}

}  // namespace

void addWorkspaceFiles(HandlerTable& table) {
  table.capabilityProviders.push_back(announceWorkspaceFiles);
  table.onInitialized.push_back(registerWatchers);
  table.backgroundWork.push_back([](Session& session) { return session.index.step(); });
  table.onNotification("workspace/didChangeWorkspaceFolders", didChangeFolders);
  table.onNotification("workspace/didChangeWatchedFiles", didChangeFiles);
  table.onNotification("textDocument/didSave", didSave);
}

}  // namespace polyasm
