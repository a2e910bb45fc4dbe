#include "analysis/ide/code_actions.h"

#include <algorithm>
#include <variant>
#include "server/lsp/diagnostic_conversion.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

constexpr std::string_view kQuickFix = "quickfix";
constexpr std::string_view kRewrite = "refactor.rewrite";
constexpr std::string_view kApplyCommand = "polyasm.applyEdit";
/// At most so many of the diagnostics in a range get their fixes.
constexpr size_t kMaxFixed = 20;

bool isWanted(std::string_view kind, const std::vector<std::string>& only) {
  return only.empty() || std::ranges::any_of(only, [&](const std::string& wanted) {
           return wanted.empty() || kind == wanted || kind.starts_with(wanted + '.');
         });
}

std::vector<lsp::CodeAction> actionsFor(Session& session, const lsp::CodeActionParams& params) {
  const Uri& uri = params.textDocument.uri;
  RequestContext context(session, uri);
  std::vector<lsp::CodeAction> actions;
  if (!context) return actions;
  const Range range = context.toBytes(params.range);
  const auto add = [&](const Fix& fix, std::string_view kind) -> lsp::CodeAction& {
    return actions.emplace_back(
        lsp::CodeAction{fix.title, kind, {{{uri, context.toLsp(*context, fix.edits)}}}});
  };
  if (isWanted(kQuickFix, params.only)) {
    size_t fixed = 0;
    for (const Diagnostic& each : session.find(uri)->file->source.diagnostics()) {
      if (each.range.end < range.start || range.end < each.range.start || ++fixed > kMaxFixed)
        continue;
      bool preferred = session.client.preferredCodeActions;
      for (const Fix& fix : quickFixes(*context, each)) {
        lsp::CodeAction& action = add(fix, kQuickFix);
        action.diagnostic = toLsp(each, uri, context.positionsIn(*context), &*context, session);
        action.isPreferred = std::exchange(preferred, false);
      }
    }
  }
  if (isWanted(kRewrite, params.only)) {
    for (const Fix& fix : refactorings(*context, range)) add(fix, kRewrite);
  }
  return actions;
}

bool takesCommands(const lsp::ClientCapabilities& client) {
  return !client.codeActionLiterals && client.appliesEdits;
}

std::variant<std::vector<lsp::CodeAction>, std::vector<lsp::EditCommand>> offerActions(
    Session& session, const lsp::CodeActionParams& params) {
  if (session.client.codeActionLiterals) return actionsFor(session, params);
  std::vector<lsp::EditCommand> commands;
  if (!takesCommands(session.client)) return commands;
  for (lsp::CodeAction& action : actionsFor(session, params))
    commands.push_back({std::move(action.title), kApplyCommand, std::move(action.edit)});
  return commands;
}

std::nullptr_t execute(Session& session, const lsp::ExecuteCommandParams& params) {
  if (params.command != kApplyCommand)
    throw RpcError(ErrorCode::InvalidParams, "there is no such command");
  session.ask("workspace/applyEdit", params.applyEditParams);
  return nullptr;
}

void announce(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
  if (client.codeActionLiterals) {
    server.providers.push_back(
        {.name = "codeActionProvider", .codeActionKinds = {kQuickFix, kRewrite}});
  } else if (takesCommands(client)) {
    server.providers.push_back({"codeActionProvider"});
    server.providers.push_back({.name = "executeCommandProvider", .commands = {kApplyCommand}});
  }
}

}  // namespace

void addCodeActions(HandlerTable& table) {
  table.capabilityProviders.push_back(announce);
  table.onRequest("textDocument/codeAction", offerActions);
  table.onRequest("workspace/executeCommand", execute);
}

}  // namespace polyasm
