#include "analysis/ide/document_symbols.h"

#include <variant>
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

/// Clients parse JSON by recursion, so what lies deeper is listed at this depth.
constexpr size_t kMaxDepth = 25;

std::vector<lsp::DocumentSymbol> nest(RequestContext& context,
                                      const std::vector<OutlineEntry>& entries) {
  std::vector<lsp::DocumentSymbol> top;
  // The last symbol made at each depth. Adding a sibling may move its vector, but by then the
  // deeper pointers have been dropped.
  std::vector<lsp::DocumentSymbol*> path;
  std::vector<size_t> depths;
  for (const OutlineEntry& entry : entries) {
    const size_t depth =
        depths.emplace_back(entry.parent ? std::min(depths[*entry.parent] + 1, kMaxDepth) : 0);
    path.resize(depth);
    auto& siblings = path.empty() ? top : path.back()->children;
    siblings.push_back({entry.title, toLspKind(entry.kind), context.toUnits(entry.range),
                        context.toUnits(entry.name)});
    path.push_back(&siblings.back());
  }
  return top;
}

std::variant<std::vector<lsp::SymbolInformation>, std::vector<lsp::DocumentSymbol>> listSymbols(
    Session& session, const lsp::TextDocumentParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return {};
  const std::vector<OutlineEntry> entries = outline(*context);
  if (session.client.nestedSymbols) return nest(context, entries);
  std::vector<lsp::SymbolInformation> symbols;
  symbols.reserve(entries.size());
  for (const OutlineEntry& entry : entries) {
    symbols.push_back({entry.title, toLspKind(entry.kind), context.locate(*context, entry.range),
                       entry.parent ? entries[*entry.parent].title : ""});
  }
  return symbols;
}

}  // namespace

void addOutline(HandlerTable& table) {
  table.providers.push_back({"documentSymbolProvider"});
  table.onRequest("textDocument/documentSymbol", listSymbols);
}

}  // namespace polyasm
