#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::DocumentLink> listLinks(Session& session, const lsp::TextDocumentParams& params) {
  RequestContext context(session, params.textDocument.uri);
  std::vector<lsp::DocumentLink> links;
  if (!context) return links;
  const auto& outcomes = context->includeContext().outcomes;
  for (const auto& [include, range] : context->includes()) {
    const auto outcome = outcomes.find(include);
    if (outcome != outcomes.end() && !outcome->second.path.empty())
      links.push_back({context.toUnits(range), session.uriOf(outcome->second.path)});
  }
  return links;
}

}  // namespace

void addLinks(HandlerTable& table) {
  table.providers.push_back({.name = "documentLinkProvider", .object = true});
  table.onRequest("textDocument/documentLink", listLinks);
}

}  // namespace polyasm
