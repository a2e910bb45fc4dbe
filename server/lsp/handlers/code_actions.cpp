#include "analysis/ide/code_actions.h"

#include <algorithm>
#include <set>
#include <utility>
#include <variant>

#include "analysis/ide/ignore_comments.h"
#include "server/lsp/diagnostic_conversion.h"
#include "server/lsp/edit_conversion.h"
#include "server/lsp/handlers/flow.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/mnemonic_fixes.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

constexpr std::string_view kQuickFix = "quickfix";
constexpr std::string_view kRewrite = "refactor.rewrite";
constexpr std::string_view kApplyCommand = "polyasm.applyEdit";
/// At most so many of the diagnostics of a request get their fixes.
constexpr size_t kMaxFixed = 20;
/// The removal of unreachable code is tried on a copy of the program, which is slow.
constexpr size_t kMaxRemovals = 3;

bool isWanted(std::string_view kind, const std::vector<std::string>& only) {
  return only.empty() || std::ranges::any_of(only, [&](const std::string& wanted) {
           return wanted.empty() || kind == wanted || kind.starts_with(wanted + '.');
         });
}

bool touch(const Range& left, const Range& right) {
  return left.start <= right.end && right.start <= left.end;
}

/// The diagnostics in the request's range, and then those of its context. Neovim asks at the cursor
/// for the diagnostics of the whole line.
std::vector<Diagnostic> diagnosticsToFix(RequestContext& context,
                                         const lsp::CodeActionParams& params) {
  std::set<std::pair<uint32_t, std::string_view>> named;
  for (const auto& [range, code] : params.diagnostics)
    named.emplace(context.toBytes(range).start.line, code);
  const Range range = context.toBytes(params.range);
  std::vector<Diagnostic> found = context.workspace().diagnosticsSoFar(context.file());
  std::erase_if(found, [&](const Diagnostic& each) {
    return !touch(each.range, range) && !named.contains({each.range.start.line, nameOf(each.code)});
  });
  std::stable_partition(found.begin(), found.end(),
                        [&](const Diagnostic& each) { return touch(each.range, range); });
  size_t removals = 0;
  std::erase_if(found, [&](const Diagnostic& each) {
    return each.code == Code::UnreachableCode && ++removals > kMaxRemovals;
  });
  found.resize(std::min(found.size(), kMaxFixed));
  return found;
}

std::vector<lsp::CodeAction> actionsFor(Session& session, const lsp::CodeActionParams& params) {
  const Uri& uri = params.textDocument.uri;
  RequestContext context(session, uri);
  std::vector<lsp::CodeAction> actions;
  if (!context) return actions;
  const Range range = context.toBytes(params.range);
  const auto add = [&](const Fix& fix, std::string_view kind) -> lsp::CodeAction& {
    return actions.emplace_back(
        lsp::CodeAction{fix.title, kind, toLsp(ProgramEdits{{&*context, fix.edits}}, session)});
  };
  const auto addFix = [&](const Fix& fix, const Diagnostic& diagnostic) -> lsp::CodeAction& {
    lsp::CodeAction& action = add(fix, kQuickFix);
    action.diagnostic = toLsp(diagnostic, uri, context.positionsIn(*context), &*context, session);
    return action;
  };
  if (isWanted(kQuickFix, params.only)) {
    // An old finding has no fix.
    for (const auto& [place, code] : params.diagnostics) {
      if (code == nameOf(Code::UnreachableCode)) hastenFlow(session, uri);
    }
    startFlow(session, *session.find(uri));
    const std::vector<Diagnostic> diagnostics = diagnosticsToFix(context, params);
    std::set<std::string> taught;
    for (const Diagnostic& each : diagnostics) {
      bool preferred = session.client.preferredCodeActions;
      for (const Fix& fix : quickFixes(*context, each))
        addFix(fix, each).isPreferred = std::exchange(preferred, false);
      for (ConfigurationFix& fix : mnemonicFixes(context, session, each)) {
        if (taught.insert(fix.title).second) addFix({fix.title}, each).edit = std::move(fix.edit);
      }
    }
    // Ignoring a mistake is the last resort.
    std::set<std::pair<uint32_t, Code>> offered;
    for (const Diagnostic& each : diagnostics) {
      if (!offered.emplace(each.range.start.line, each.code).second) continue;
      if (const auto fix = ignoringFix(*context, each)) addFix(*fix, each);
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

void announceCodeActions(const lsp::ClientCapabilities& client, lsp::ServerCapabilities& server) {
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
  table.capabilityProviders.push_back(announceCodeActions);
  table.onRequest("textDocument/codeAction", offerActions);
  table.onRequest("workspace/executeCommand", execute);
}

}  // namespace polyasm
