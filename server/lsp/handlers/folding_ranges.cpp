#include "analysis/ide/folding_ranges.h"

#include <algorithm>
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::FoldingRange> fold(Session& session, const lsp::TextDocumentParams& params) {
  const RequestContext context(session, params.textDocument.uri);
  if (!context) return {};
  std::vector<Fold> found = folds(*context);
  if (const auto limit = session.client.foldingRangeLimit; limit && found.size() > *limit) {
    // Keep the longest, which are the most useful.
    std::ranges::stable_sort(found, std::greater(),
                             [](const Fold& each) { return each.lastLine - each.firstLine; });
    found.resize(*limit);
    std::ranges::sort(found, {}, &Fold::firstLine);
  }
  std::vector<lsp::FoldingRange> ranges;
  ranges.reserve(found.size());
  for (const Fold& each : found)
    ranges.push_back({each.firstLine, each.lastLine, nameOf(each.kind)});
  return ranges;
}

}  // namespace

void addFolding(HandlerTable& table) {
  table.providers.push_back({"foldingRangeProvider"});
  table.onRequest("textDocument/foldingRange", fold);
}

}  // namespace polyasm
