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
  session.workspace.close(*found->second.file);
  session.documents.erase(found);
}

/// A copy that has missed an edit would give wrong answers, so none is kept.
void giveUp(Session& session, const Uri& uri, const std::length_error& error) {
  forget(session, uri);
  const std::string message =
      "polyasm ignores " + uri.path() + " until it is opened again: " + error.what();
  session.notify("window/showMessage", lsp::ShowMessageParams{lsp::MessageType::Warning, message});
}

void didOpen(Session& session, const lsp::DidOpenTextDocumentParams& params) {
  const lsp::TextDocumentItem& item = params.textDocument;
  forget(session, item.uri);
  const bool onDisk = item.uri.isFile();
  try {
    session.includerScan.forget();
    session.workspace.pollConfiguration();
    File& file = session.workspace.open({onDisk ? absolutePath(item.uri.path()) : item.uri.path(),
                                         onDisk, item.languageId, item.text});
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
    open->version = params.textDocument.version;
    session.changed.insert(uri);
  } catch (const std::length_error& error) {
    giveUp(session, uri, error);
  }
}

void didClose(Session& session, const lsp::TextDocumentParams& params) {
  forget(session, params.textDocument.uri);
}

void diskChanged(Session& session, const lsp::NoParams& /*params*/) {
  session.workspace.refresh();
  session.index.invalidate();
}

void announce(const lsp::ClientCapabilities& /*client*/, lsp::ServerCapabilities& server) {
  server.incrementalSync = true;
}

}  // namespace

void addDocumentSync(HandlerTable& table) {
  table.capabilityProviders.push_back(announce);
  table.onNotification("textDocument/didOpen", didOpen);
  table.onNotification("textDocument/didChange", didChange);
  table.onNotification("textDocument/didClose", didClose);
  table.onNotification("textDocument/didSave", diskChanged);
  table.onNotification("workspace/didChangeWatchedFiles", diskChanged);
}

}  // namespace polyasm
