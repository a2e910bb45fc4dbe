#include "analysis/ide/definition.h"

#include <variant>
#include <vector>
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

using DefinitionResult =
    std::variant<std::nullptr_t, std::vector<lsp::Location>, std::vector<lsp::LocationLink>>;

DefinitionResult findDefinition(Session& session, const lsp::TextDocumentPositionParams& params) {
  // The answer may lead into a file that has just changed on disk.
  if (session.workspace.hasIncludes()) session.workspace.pollFiles();
  RequestContext context(session, params.textDocument.uri);
  const auto found =
      context ? definition(*context, context.toBytes(params.position)) : std::nullopt;
  if (!found) return nullptr;
  const lsp::Location target = context.locate(*found->document, found->target);
  if (!session.client.definitionLinks) return std::vector{target};
  return std::vector{
      lsp::LocationLink{context.toUnits(found->origin), target.uri, target.range, target.range}};
}

}  // namespace

void addDefinition(HandlerTable& table) {
  table.providers.push_back({"definitionProvider"});
  table.onRequest("textDocument/definition", findDefinition);
}

}  // namespace polyasm
