#include "analysis/features/definition.h"

#include <variant>
#include <vector>

#include "analysis/document.h"
#include "protocol/lsp/basic.h"
#include "server/handlers/handlers.h"
#include "server/position_map.h"

namespace polyasm {
namespace {

using DefinitionResult =
    std::variant<std::nullptr_t, std::vector<lsp::Location>, std::vector<lsp::LocationLink>>;

DefinitionResult findDefinition(Session& session, const lsp::TextDocumentPositionParams& params) {
  const Uri& uri = params.textDocument.uri;
  const Document* document = session.analysed(uri);
  if (document == nullptr) return nullptr;
  PositionMap positions(document->text(), session.columnUnit);
  const auto found = definition(*document, positions.toBytes(params.position));
  if (!found) return nullptr;

  const Uri targetUri = found->document == document ? uri : session.uriOf(*found->document);
  const lsp::Range target =
      PositionMap(found->document->text(), session.columnUnit).toUnits(found->target);
  if (!session.client.definitionLinks) return std::vector{lsp::Location{targetUri, target}};
  return std::vector{
      lsp::LocationLink{positions.toUnits(found->origin), targetUri, target, target}};
}

void announce(const lsp::ClientCapabilities& /*client*/, lsp::ServerCapabilities& server) {
  server.definitionProvider = true;
}

}  // namespace

void addDefinition(HandlerTable& table) {
  table.announcers.push_back(announce);
  table.onRequest("textDocument/definition", findDefinition);
}

}  // namespace polyasm
