#include "analysis/ide/references.h"

#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::Location> findReferences(Session& session, const lsp::ReferenceParams& params) {
  RequestContext context(session, params.textDocument.uri, RequestContext::Search::Complete);
  std::vector<lsp::Location> found;
  if (!context) return found;
  for (const Reference& each : references(*context, context.toBytes(params.position))) {
    if (params.includeDeclaration || !each.isDefinition)
      found.push_back(context.locate(*each.document, each.range));
  }
  return found;
}

lsp::DocumentHighlightKind kindOf(std::optional<Access> access) {
  if (!access) return lsp::DocumentHighlightKind::Text;
  return access == Access::Read ? lsp::DocumentHighlightKind::Read
                                : lsp::DocumentHighlightKind::Write;
}

std::vector<lsp::DocumentHighlight> highlight(Session& session,
                                              const lsp::TextDocumentPositionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  std::vector<lsp::DocumentHighlight> found;
  if (!context) return found;
  for (const Reference& each : documentHighlights(*context, context.toBytes(params.position)))
    found.push_back({context.toUnits(each.range), kindOf(each.access)});
  return found;
}

}  // namespace

void addReferences(HandlerTable& table) {
  table.providers.push_back({"referencesProvider"});
  table.onRequest("textDocument/references", findReferences);
  table.providers.push_back({"documentHighlightProvider"});
  table.onRequest("textDocument/documentHighlight", highlight);
}

}  // namespace polyasm
