#include "analysis/ide/call_hierarchy.h"

#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

lsp::CallHierarchyItem itemFor(Subject& subject, const Routine& routine) {
  PositionMap& positions = subject.positionsIn(*routine.document);
  return {routine.title, symbolKindOf(routine.entity), subject.uriOf(*routine.document),
          positions.toUnits(routine.range), positions.toUnits(routine.name)};
}

std::optional<std::vector<lsp::CallHierarchyItem>> prepare(
    Session& session, const lsp::TextDocumentPositionParams& params) {
  Subject subject(session, params.textDocument.uri);
  const auto routine =
      subject ? routineAt(*subject, subject.toBytes(params.position)) : std::nullopt;
  if (!routine) return std::nullopt;
  return std::vector{itemFor(subject, *routine)};
}

template <bool Incoming>
std::vector<lsp::CallHierarchyCall> listCalls(Session& session,
                                              const lsp::CallHierarchyCallsParams& params) {
  Subject subject(session, params.uri, Subject::Reach::Workspace);
  std::vector<lsp::CallHierarchyCall> result;
  if (!subject) return result;
  const Range name = subject.toBytes(params.selectionRange);
  if (Incoming && name.start == name.end) return result;
  for (const Calls& calls :
       Incoming ? incomingCalls(*subject, name.start) : outgoingCalls(*subject, name)) {
    result.push_back({Incoming, itemFor(subject, calls.other)});
    PositionMap& positions = subject.positionsIn(Incoming ? *calls.other.document : *subject);
    for (const Range& place : calls.places)
      result.back().fromRanges.push_back(positions.toUnits(place));
  }
  return result;
}

}  // namespace

void addCallHierarchy(HandlerTable& table) {
  table.providers.push_back({"callHierarchyProvider"});
  table.onRequest("textDocument/prepareCallHierarchy", prepare);
  table.onRequest("callHierarchy/incomingCalls", listCalls<true>);
  table.onRequest("callHierarchy/outgoingCalls", listCalls<false>);
}

}  // namespace polyasm
