#include "analysis/ide/linked_editing.h"

#include "protocol/lsp/edits.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::optional<lsp::LinkedEditingRanges> findLinkedRanges(
    Session& session, const lsp::TextDocumentPositionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return std::nullopt;
  lsp::LinkedEditingRanges linked;
  for (const Range& range : linkedEditingRanges(*context, context.toBytes(params.position)))
    linked.ranges.push_back(context.toUnits(range));
  return linked.ranges.empty() ? std::nullopt : std::optional(linked);
}

}  // namespace

void addLinkedEditing(HandlerTable& table) {
  table.providers.push_back({"linkedEditingRangeProvider"});
  table.onRequest("textDocument/linkedEditingRange", findLinkedRanges);
}

}  // namespace polyasm
