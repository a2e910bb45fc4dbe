#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::DocumentLink> listLinks(Session& session, const lsp::TextDocumentParams& params) {
  RequestContext context(session, params.textDocument.uri);
  std::vector<lsp::DocumentLink> links;
  if (!context) return links;
  for (const auto& [include, range] : context->includes()) {
    if (const Document* target = context->includeContext().targetOf(include))
      links.push_back({context.toUnits(range), context.uriOf(*target)});
  }
  return links;
}

}  // namespace

void addLinks(HandlerTable& table) {
  table.providers.push_back({.name = "documentLinkProvider", .object = true});
  table.onRequest("textDocument/documentLink", listLinks);
}

}  // namespace polyasm
