#include "analysis/ide/completion.h"

#include <fmt/core.h>
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

lsp::CompletionItemKind kindOf(std::optional<Entity> entity) {
  using Kind = lsp::CompletionItemKind;
  if (!entity) return Kind::Keyword;
  switch (*entity) {
    case Entity::Section:
    case Entity::Scope: return Kind::Module;
    case Entity::Class: return Kind::Class;
    case Entity::Function:
    case Entity::Macro: return Kind::Function;
    case Entity::Label: return Kind::Reference;
    case Entity::Constant: return Kind::Value;
    case Entity::Variable: break;
  }
  return Kind::Variable;
}

lsp::CompletionList complete(Session& session, const lsp::CompletionParams& params) {
  Subject subject(session, params.textDocument.uri);
  if (!subject) return {};
  const Position cursor = subject.toBytes(params.position);
  if (params.triggered && !invitesCompletion(*subject, cursor)) return {};
  Completions found = completions(*subject, cursor);
  const lsp::Range word = subject.toUnits(found.word);
  lsp::CompletionList list{found.capped};
  for (Offer& offer : found.offers) {
    list.items.push_back({{word, std::move(offer.text)},
                          kindOf(offer.entity),
                          std::move(offer.detail),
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
