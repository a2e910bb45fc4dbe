#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::DocumentLink> listLinks(Session& session, const lsp::TextDocumentParams& params) {
  Subject subject(session, params.textDocument.uri);
  std::vector<lsp::DocumentLink> links;
  if (!subject) return links;
  const auto& outcomes = subject->surroundings().outcomes;
  for (const auto& [include, range] : subject->includes()) {
    const auto outcome = outcomes.find(include);
    if (outcome != outcomes.end() && !outcome->second.path.empty())
      links.push_back({subject.toUnits(range), session.uriOf(outcome->second.path)});
  }
  return links;
}

}  // namespace

void addLinks(HandlerTable& table) {
  table.providers.push_back({.name = "documentLinkProvider", .object = true});
  table.onRequest("textDocument/documentLink", listLinks);
}

}  // namespace polyasm
