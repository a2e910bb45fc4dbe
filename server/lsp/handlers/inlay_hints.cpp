#include "analysis/ide/inlay_hints.h"

#include "analysis/ide/stack_hints.h"
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/flow.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

bool isWanted(HintKind kind, const InlayHintSettings& settings) {
  switch (kind) {
    case HintKind::Number: return settings.numbers;
    case HintKind::Shift: return settings.shifts;
    case HintKind::Constant: return settings.constants;
    case HintKind::StackEffect: return settings.stackEffects;
    case HintKind::StackDepth: return settings.stackDepths;
    case HintKind::Character: break;
  }
  return settings.characters;
}

std::vector<lsp::InlayHint> hint(Session& session, const lsp::TextDocumentRangeParams& params) {
  RequestContext context(session, params.textDocument.uri);
  std::vector<lsp::InlayHint> hints;
  if (!context) return hints;
  startFlow(session, *session.find(params.textDocument.uri));
  const Range range = context.toBytes(params.range);
  const InlayHintSettings& settings = context.settings().inlayHints;
  std::vector<InlayHint> found = inlayHints(*context, range);
  addEffectHints(context.file().flow.notes(), range, found);
  // There is one for nearly every line, so they must not use up the limit unless they are wanted.
  if (settings.stackDepths) addDepthHints(context.file().flow.notes(), range, found);
  for (InlayHint& each : found) {
    if (isWanted(each.kind, settings))
      hints.push_back({context.positionsIn(*context).toUnits(each.position), std::move(each.label),
                       each.before});
  }
  return hints;
}

void refreshInlayHints(Session& session) {
  if (session.client.refreshesInlayHints) session.ask("workspace/inlayHint/refresh");
}

void refreshStackHints(Session& session, const Uri& uri, const FlowChange& change) {
  const InlayHintSettings& settings = session.find(uri)->file->settings().inlayHints;
  if ((change.effects && settings.stackEffects) || (change.depths && settings.stackDepths))
    refreshInlayHints(session);
}

}  // namespace

void addInlayHints(HandlerTable& table) {
  table.providers.push_back({"inlayHintProvider"});
  table.refreshers.push_back(refreshInlayHints);
  table.flowListeners.push_back(refreshStackHints);
  table.onRequest("textDocument/inlayHint", hint);
}

}  // namespace polyasm
