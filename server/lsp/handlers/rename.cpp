#include "analysis/ide/rename.h"

#include <fmt/core.h>

#include "analysis/document.h"
#include "server/lsp/edit_conversion.h"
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

std::optional<lsp::PrepareRenameResult> onPrepareRename(
    Session& session, const lsp::TextDocumentPositionParams& params) {
  session.workspace.poll();
  RequestContext context(session, params.textDocument.uri);
  if (!context) return std::nullopt;
  const auto name =
      explainingRefusal([&] { return prepareRename(*context, context.toBytes(params.position)); });
  if (!name) return std::nullopt;
  return lsp::PrepareRenameResult{context.toUnits(*name), context->text().slice(*name)};
}

void requireReadableIncludes(const Document& includer, const Workspace& workspace) {
  for (const IncludeEdge& edge : workspace.program().includesOf(includer)) {
    if (!workspace.files().isUnreadable(includer, edge)) continue;
    throw RenameRefused(
        fmt::format("some uses could be missed, because an include of {} cannot be read: {}",
                    includer.fileName(), edge.failure));
  }
}

/// A rename is whole, or it is refused.
void requireAllUsers(const RequestContext& context, Position cursor, const Session& session) {
  const Occurrence* occurrence = context->occurrenceAt(cursor);
  const FileOccurrence site =
      occurrence != nullptr ? context->definitionOf(*occurrence) : FileOccurrence();
  if (!site || !context->dialect().hasIncludes() ||
      !site.document->names()[site.occurrence->name].isShared())
    return;
  const File& file = context.file();
  if (file.isOnDisk() && context.workspace().files().find(file.source.path()) != &file)
    throw RenameRefused("this file is also open under another path; close one of the two");
  if (const std::string folder = session.index.oversizedFolder(); !folder.empty()) {
    throw RenameRefused(
        fmt::format("some uses could be missed, because {} has more than {} files; pass over some "
                    "with the setting exclude",
                    folder, kMaxWalkedFiles));
  }
  if (!context.workspace().isComplete()) {
    throw RenameRefused(fmt::format(
        "some uses could be missed, because more than {} files belong together", kMaxLoadedFiles));
  }
  requireReadableIncludes(*site.document, context.workspace());
  for (const LinkedFile& user : site.document->includeContext().seenBy)
    requireReadableIncludes(*user.document, context.workspace());
}

ProgramEdits renameEverywhere(const RequestContext& context, Position cursor, std::string_view name,
                              const Session& session) {
  requireAllUsers(context, cursor, session);
  ProgramEdits edits = rename(*context, cursor, name);
  if (context.file().standing == Standing::Detached && edits.size() > 1)
    throw RenameRefused("this is only a copy of a file; rename the name in the file itself");
  return edits;
}

std::optional<lsp::WorkspaceEdit> renameSymbol(Session& session, const lsp::RenameParams& params) {
  RequestContext context(session, params.textDocument.uri, RequestContext::Search::Verified);
  if (!context) return std::nullopt;
  const Position cursor = context.toBytes(params.position);
  return toLsp(
      explainingRefusal([&] { return renameEverywhere(context, cursor, params.newName, session); }),
      session);
}

void announceRename(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  server.providers.push_back({.name = "renameProvider", .prepareProvider = client.preparesRename});
}

}  // namespace

void addRename(HandlerTable& table) {
  table.capabilityProviders.push_back(announceRename);
  table.onRequest("textDocument/prepareRename", onPrepareRename);
  table.onRequest("textDocument/rename", renameSymbol);
}

}  // namespace polyasm
