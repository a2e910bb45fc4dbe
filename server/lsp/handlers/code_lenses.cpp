#include "analysis/ide/code_lenses.h"

#include "analysis/diagnostics/wording.h"
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

/// The editor's package carries it out.
constexpr std::string_view kShowReferences = "polyasm.showReferences";

std::vector<lsp::CodeLens> listLenses(Session& session, const lsp::TextDocumentParams& params) {
  const Uri& uri = params.textDocument.uri;
  RequestContext context(session, uri);
  std::vector<lsp::CodeLens> lenses;
  if (!context || !context.settings().codeLens.references) return lenses;
  for (const auto& [name, references] : referenceCounts(*context))
    lenses.push_back(
        {context.toUnits(name), countOf(references, "reference"), kShowReferences, uri});
  return lenses;
}

void refreshLenses(Session& session) {
  if (session.client.refreshesCodeLenses) session.ask("workspace/codeLens/refresh");
}

}  // namespace

void addCodeLenses(HandlerTable& table) {
  table.providers.push_back({.name = "codeLensProvider", .object = true});
  table.refreshers.push_back(refreshLenses);
  table.onRequest("textDocument/codeLens", listLenses);
}

}  // namespace polyasm
