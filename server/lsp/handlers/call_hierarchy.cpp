#include "analysis/ide/call_hierarchy.h"

#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

lsp::CallHierarchyItem itemFor(RequestContext& context, const Routine& routine) {
  PositionMap& positions = context.positionsIn(*routine.document);
  return {routine.title, toLspKind(routine.kind), context.uriOf(*routine.document),
          positions.toUnits(routine.range), positions.toUnits(routine.name)};
}

std::optional<std::vector<lsp::CallHierarchyItem>> prepareCallHierarchy(
    Session& session, const lsp::TextDocumentPositionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  const auto routine =
      context ? routineAt(*context, context.toBytes(params.position)) : std::nullopt;
  if (!routine) return std::nullopt;
  return std::vector{itemFor(context, *routine)};
}

template <bool Incoming>
std::vector<lsp::CallHierarchyCall> listCalls(Session& session,
                                              const lsp::CallHierarchyCallsParams& params) {
  RequestContext context(session, params.uri, RequestContext::Search::Complete);
  std::vector<lsp::CallHierarchyCall> result;
  if (!context) return result;
  const Range name = context.toBytes(params.selectionRange);
  if (Incoming && name.start == name.end) return result;
  for (const Calls& calls :
       Incoming ? incomingCalls(*context, name.start) : outgoingCalls(*context, name)) {
    result.push_back({Incoming, itemFor(context, calls.other)});
    PositionMap& positions = context.positionsIn(Incoming ? *calls.other.document : *context);
    for (const Range& place : calls.places)
      result.back().fromRanges.push_back(positions.toUnits(place));
  }
  return result;
}

}  // namespace

void addCallHierarchy(HandlerTable& table) {
  table.providers.push_back({"callHierarchyProvider"});
  table.onRequest("textDocument/prepareCallHierarchy", prepareCallHierarchy);
  table.onRequest("callHierarchy/incomingCalls", listCalls<true>);
  table.onRequest("callHierarchy/outgoingCalls", listCalls<false>);
}

}  // namespace polyasm
