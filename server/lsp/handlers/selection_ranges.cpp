#include "analysis/ide/selection_ranges.h"

#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::optional<std::vector<lsp::SelectionRange>> select(Session& session,
                                                       const lsp::SelectionRangeParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return std::nullopt;
  std::vector<Position> cursors;
  cursors.reserve(params.positions.size());
  for (const lsp::Position position : params.positions)
    cursors.push_back(context.toBytes(position));
  std::vector<lsp::SelectionRange> selections;
  for (const std::vector<Range>& steps : selectionRanges(*context, cursors)) {
    lsp::SelectionRange& selection = selections.emplace_back();
    for (const Range& step : steps) selection.ranges.push_back(context.toUnits(step));
  }
  return selections;
}

}  // namespace

void addSelectionRanges(HandlerTable& table) {
  table.providers.push_back({"selectionRangeProvider"});
  table.onRequest("textDocument/selectionRange", select);
}

}  // namespace polyasm
