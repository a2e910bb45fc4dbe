#include "analysis/ide/completion.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/frontend.h"
#include "analysis/ide/support/fuzzy_match.h"
#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"
#include "server/workspace/include_paths.h"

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

/// These start or continue the path of an include, and invite nothing else.
constexpr std::string_view kPathTriggers = "\"'/";

lsp::CompletionItem itemFor(RequestContext& context, const Session& session, Range word,
                            Position cursor, std::string text) {
  lsp::CompletionItem item{{context.toUnits({word.start, cursor}), std::move(text)}};
  if (session.client.insertReplaceEdits) item.replace = context.toUnits(word);
  return item;
}

lsp::CompletionList completePath(RequestContext& context, const Session& session,
                                 const TypedInclude& typed, Position cursor) {
  const std::string_view line = context->text().line(cursor.line);
  const size_t end = line.find_first_of(fmt::format("\"' \t);{}", typed.separator), cursor.column);
  const Range word{typed.start, {cursor.line, static_cast<uint32_t>(std::min(end, line.size()))}};
  const std::string written = context->text().slice({typed.start, cursor});
  const IncludeOrigin origin = context.workspace().files().originOf(context.file());
  lsp::CompletionList list;
  for (PathCompletion& path : completeIncludePath(*context, typed, origin)) {
    if (!fuzzyRank(written, path.text)) continue;
    list.isIncomplete = list.items.size() == kMaxCompletions;
    if (list.isIncomplete) break;
    lsp::CompletionItem& item =
        list.items.emplace_back(itemFor(context, session, word, cursor, std::move(path.text)));
    item.kind = path.isFolder ? lsp::CompletionItemKind::Module : lsp::CompletionItemKind::File;
    item.sortText = fmt::format("{:03}", list.items.size());
  }
  return list;
}

lsp::CompletionList complete(Session& session, const lsp::CompletionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return {};
  const Position cursor = context.toBytes(params.position);
  if (const auto typed = context->frontend().ide().includeAt(*context, cursor))
    return completePath(context, session, *typed, cursor);
  const std::string_view before = context->text().line(cursor.line).substr(0, cursor.column);
  const bool isPathTrigger =
      !before.empty() && kPathTriggers.find(before.back()) != std::string_view::npos;
  if (params.triggered && (isPathTrigger || !invitesCompletion(*context, cursor))) return {};

  Completions found = completions(*context, cursor);
  lsp::CompletionList list{found.isIncomplete};
  for (CompletionItem& each : found.items) {
    lsp::CompletionItem item = itemFor(context, session, found.word, cursor, std::move(each.text));
    item.kind = kindOf(each.kind);
    item.detail = std::move(each.detail);
    item.documentation = std::move(each.documentation);
    item.sortText = fmt::format("{:03}", list.items.size());
    list.items.push_back(std::move(item));
  }
  return list;
}

}  // namespace

void addCompletion(HandlerTable& table) {
  table.providers.push_back(
      {.name = "completionProvider", .triggerCharacters = {":", ".", "\"", "'", "/"}});
  table.onRequest("textDocument/completion", complete);
}

}  // namespace polyasm
