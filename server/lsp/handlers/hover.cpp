#include "analysis/ide/hover.h"

#include "analysis/document.h"
#include "analysis/ide/stack_hints.h"
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/flow.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/markdown.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::optional<lsp::Hover> describe(Session& session,
                                   const lsp::TextDocumentPositionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  auto found = context ? hover(*context, context.toBytes(params.position)) : std::nullopt;
  if (!found) return std::nullopt;
  hastenFlow(session, params.textDocument.uri);
  addStackNotes(context.file().flow.notes(), *found);
  const bool markdown = session.client.markdownHover;
  std::string value = found->help.code;
  if (markdown && !value.empty())
    value = markdownCode(value, context->dialect().languageIds.front());
  for (const std::string& note : found->help.notes)
    value.append(value.empty() ? "" : "\n\n").append(markdown ? markdownText(note) : note);
  return lsp::Hover{std::move(value), markdown, context.toUnits(found->range)};
}

}  // namespace

void addHover(HandlerTable& table) {
  table.providers.push_back({"hoverProvider"});
  table.onRequest("textDocument/hover", describe);
}

}  // namespace polyasm
