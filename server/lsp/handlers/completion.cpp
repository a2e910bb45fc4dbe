#include "analysis/ide/completion.h"

#include <fmt/core.h>
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

lsp::CompletionItemKind kindOf(std::optional<SymbolKind> kind) {
  using Kind = lsp::CompletionItemKind;
  if (!kind) return Kind::Keyword;
  switch (*kind) {
    case SymbolKind::Section:
    case SymbolKind::Scope: return Kind::Module;
    case SymbolKind::Class: return Kind::Class;
    case SymbolKind::Function:
    case SymbolKind::Macro: return Kind::Function;
    case SymbolKind::Label: return Kind::Reference;
    case SymbolKind::Constant: return Kind::Value;
    case SymbolKind::Variable: break;
  }
  return Kind::Variable;
}

lsp::CompletionList complete(Session& session, const lsp::CompletionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return {};
  const Position cursor = context.toBytes(params.position);
  if (params.triggered && !invitesCompletion(*context, cursor)) return {};
  Completions found = completions(*context, cursor);
  const lsp::Range word = context.toUnits(found.word);
  lsp::CompletionList list{found.isIncomplete};
  for (CompletionItem& item : found.items) {
    list.items.push_back({{word, std::move(item.text)},
                          kindOf(item.kind),
                          std::move(item.detail),
                          fmt::format("{:03}", list.items.size())});
  }
  return list;
}

}  // namespace

void addCompletion(HandlerTable& table) {
  table.providers.push_back({.name = "completionProvider", .triggerCharacters = {":", "."}});
  table.onRequest("textDocument/completion", complete);
}

}  // namespace polyasm
