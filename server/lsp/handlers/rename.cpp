#include "analysis/ide/rename.h"

#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

template <class Work>
auto explainingRefusal(Work work) {
  try {
    return work();
  } catch (const RenameRefused& refusal) {
    throw RpcError(ErrorCode::RequestFailed, refusal.what());
  }
}

std::optional<lsp::PrepareRenameResult> prepare(Session& session,
                                                const lsp::TextDocumentPositionParams& params) {
  Subject subject(session, params.textDocument.uri);
  if (!subject) return std::nullopt;
  const auto name =
      explainingRefusal([&] { return prepareRename(*subject, subject.toBytes(params.position)); });
  if (!name) return std::nullopt;
  return lsp::PrepareRenameResult{subject.toUnits(*name), subject->text().slice(*name)};
}

std::optional<lsp::WorkspaceEdit> renameSymbol(Session& session, const lsp::RenameParams& params) {
  Subject subject(session, params.textDocument.uri, Subject::Reach::Workspace);
  if (!subject) return std::nullopt;
  const Position cursor = subject.toBytes(params.position);
  const Mention* mention = subject->mentionAt(cursor);
  if (subject.mayLackUsers() && mention != nullptr &&
      subject->names()[mention->symbol].isShared()) {
    throw RpcError(
        ErrorCode::RequestFailed,
        "the workspace is still being indexed, so some uses could be missed; try again shortly");
  }
  lsp::WorkspaceEdit result;
  for (const auto& [document, edits] :
       explainingRefusal([&] { return rename(*subject, cursor, params.newName); }))
    result.changes.emplace_back(subject.uriOf(*document), subject.toLsp(*document, edits));
  return result;
}

void announce(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  server.providers.push_back({.name = "renameProvider", .prepareProvider = client.preparesRename});
}

}  // namespace

void addRename(HandlerTable& table) {
  table.announcers.push_back(announce);
  table.onRequest("textDocument/prepareRename", prepare);
  table.onRequest("textDocument/rename", renameSymbol);
}

}  // namespace polyasm
