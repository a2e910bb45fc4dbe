#include "analysis/ide/selection_ranges.h"

#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::optional<std::vector<lsp::SelectionRange>> select(Session& session,
                                                       const lsp::SelectionRangeParams& params) {
  Subject subject(session, params.textDocument.uri);
  if (!subject) return std::nullopt;
  std::vector<Position> cursors;
  cursors.reserve(params.positions.size());
  for (const lsp::Position position : params.positions)
    cursors.push_back(subject.toBytes(position));
  std::vector<lsp::SelectionRange> selections;
  for (const std::vector<Range>& steps : selectionRanges(*subject, cursors)) {
    lsp::SelectionRange& selection = selections.emplace_back();
    for (const Range& step : steps) selection.ranges.push_back(subject.toUnits(step));
  }
  return selections;
}

}  // namespace

void addSelectionRanges(HandlerTable& table) {
  table.providers.push_back({"selectionRangeProvider"});
  table.onRequest("textDocument/selectionRange", select);
}

}  // namespace polyasm
