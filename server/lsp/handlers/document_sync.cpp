#include "protocol/lsp/document_sync.h"

#include <stdexcept>

#include "server/lsp/handlers/handlers.h"
#include "server/workspace/position_map.h"

namespace polyasm {
namespace {

void forget(Session& session, const Uri& uri) {
  const auto found = session.documents.find(uri);
  if (found == session.documents.end()) return;
  session.changed.erase(uri);  // It may be there in a spelling other than the one published.
  session.changed.insert(found->first);
  session.hasMuchGarbage |= found->second.file->source.text().size() > kLargeBytes;
  if (namesFile(uri)) session.index.close(found->second.file->source.path());
  session.workspace.close(*found->second.file);
  session.documents.erase(found);
}

/// A copy that has missed an edit would give wrong answers, so none is kept.
void giveUp(Session& session, const Uri& uri, const std::length_error& error) {
  forget(session, uri);
  const std::string message =
      "polyasm ignores " + pathOf(uri) + " until it is opened again: " + error.what();
  session.notify("window/showMessage", lsp::ShowMessageParams{lsp::MessageType::Warning, message});
}

void didOpen(Session& session, const lsp::DidOpenTextDocumentParams& params) {
  const lsp::TextDocumentItem& item = params.textDocument;
  forget(session, item.uri);
  const bool onDisk = namesFile(item.uri);
  try {
    // What lies under another scheme, such as an old revision under `git:`, is not the file.
    const Standing standing = onDisk || item.uri.isUntitled() ? Standing::Root : Standing::Detached;
    const std::string path = pathOf(item.uri);
    session.workspace.poll();
    File& file = session.workspace.open({path, onDisk, item.languageId, item.text, standing,
                                         onDisk ? session.index.includerDialectOf(path) : nullptr});
    if (onDisk) session.index.open(path);
    const Dialect* dialect = file.source.choice().dialect;
    if (dialect != nullptr && dialect->hasIncludes()) session.disk.rescanIfUnwatched();
    session.documents[item.uri] = {&file, item.version};
    session.changed.insert(item.uri);
  } catch (const std::length_error& error) {
    giveUp(session, item.uri, error);
  }
}

void didChange(Session& session, const lsp::DidChangeTextDocumentParams& params) {
  const Uri& uri = params.textDocument.uri;
  OpenDocument* open = session.find(uri);
  if (open == nullptr) return;
  try {
    for (const lsp::TextDocumentContentChangeEvent& change : params.contentChanges) {
      const SourceText& text = open->file->source.text();
      const Range range = change.range
                              ? PositionMap(text, session.columnUnit).toBytes(*change.range)
                              : Range{{}, text.end()};
      session.workspace.edit(*open->file, range, change.text);
    }
    session.pauseBegins = std::chrono::steady_clock::now() + kTypingPause;
    open->version = params.textDocument.version;
    session.changed.insert(uri);
  } catch (const std::length_error& error) {
    giveUp(session, uri, error);
  }
}

void didClose(Session& session, const lsp::TextDocumentParams& params) {
  forget(session, params.textDocument.uri);
}

void announceDocumentSync(const lsp::ClientCapabilities& /*client*/,
                          lsp::ServerCapabilities& server) {
  server.incrementalSync = true;
}

}  // namespace

void addDocumentSync(HandlerTable& table) {
  table.capabilityProviders.push_back(announceDocumentSync);
  table.onNotification("textDocument/didOpen", didOpen);
  table.onNotification("textDocument/didChange", didChange);
  table.onNotification("textDocument/didClose", didClose);
}

}  // namespace polyasm
