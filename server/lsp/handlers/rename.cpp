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
  RequestContext context(session, params.textDocument.uri);
  if (!context) return std::nullopt;
  const auto name =
      explainingRefusal([&] { return prepareRename(*context, context.toBytes(params.position)); });
  if (!name) return std::nullopt;
  return lsp::PrepareRenameResult{context.toUnits(*name), context->text().slice(*name)};
}

std::optional<lsp::WorkspaceEdit> renameSymbol(Session& session, const lsp::RenameParams& params) {
  RequestContext context(session, params.textDocument.uri, RequestContext::Extent::Workspace);
  if (!context) return std::nullopt;
  const Position cursor = context.toBytes(params.position);
  const Occurrence* occurrence = context->occurrenceAt(cursor);
  if (context.mayLackUsers() && occurrence != nullptr &&
      context->names()[occurrence->name].isShared()) {
    throw RpcError(
        ErrorCode::RequestFailed,
        "the workspace is still being indexed, so some uses could be missed; try again shortly");
  }
  lsp::WorkspaceEdit result;
  for (const auto& [document, edits] :
       explainingRefusal([&] { return rename(*context, cursor, params.newName); }))
    result.changes.emplace_back(context.uriOf(*document), context.toLsp(*document, edits));
  return result;
}

void announce(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  server.providers.push_back({.name = "renameProvider", .prepareProvider = client.preparesRename});
}

}  // namespace

void addRename(HandlerTable& table) {
  table.capabilityProviders.push_back(announce);
  table.onRequest("textDocument/prepareRename", prepare);
  table.onRequest("textDocument/rename", renameSymbol);
}

}  // namespace polyasm
