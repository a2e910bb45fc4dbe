#include "analysis/ide/inlay_hints.h"

#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

bool isWanted(HintKind kind, const InlayHintSettings& settings) {
  switch (kind) {
    case HintKind::Number: return settings.numbers;
    case HintKind::Shift: return settings.shifts;
    case HintKind::Constant: return settings.constants;
    case HintKind::Character: break;
  }
  return settings.characters;
}

std::vector<lsp::InlayHint> hint(Session& session, const lsp::TextDocumentRangeParams& params) {
  RequestContext context(session, params.textDocument.uri);
  std::vector<lsp::InlayHint> hints;
  if (!context) return hints;
  for (InlayHint& each : inlayHints(*context, context.toBytes(params.range))) {
    if (isWanted(each.kind, context.settings().inlayHints))
      hints.push_back({context.positionsIn(*context).toUnits(each.position), std::move(each.label),
                       each.before});
  }
  return hints;
}

void refresh(Session& session) {
  if (session.client.refreshesInlayHints) session.ask("workspace/inlayHint/refresh");
}

}  // namespace

void addInlayHints(HandlerTable& table) {
  table.providers.push_back({"inlayHintProvider"});
  table.refreshers.push_back(refresh);
  table.onRequest("textDocument/inlayHint", hint);
}

}  // namespace polyasm
