#include "server/lsp/handlers/flow.h"

#include <algorithm>

#include "server/lsp/handlers/handlers.h"

namespace polyasm {
namespace {

// An answer waits for a pass only in a text of so many lines, and only for so many steps.
constexpr uint32_t kMostHastenedLines = 2000;
constexpr int kMostHastenedSteps = 300;

void announceChange(Session& session, const Uri& uri, const FlowChange& change) {
  for (const auto listener : handlerTable().flowListeners) listener(session, uri, change);
}

std::optional<FlowChange> finishIfQuick(Workspace& workspace, File& file) {
  const FlowVersion version = workspace.flowVersionOf(file);
  if (file.flow.isFinishedFor(version) || file.flow.isRunningFor(version) ||
      file.source.text().lineCount() > kMostHastenedLines)
    return std::nullopt;
  std::optional<FlowChange> change;
  for (int steps = 0; steps < kMostHastenedSteps && !change; ++steps)
    change = workspace.stepFlow(file);
  return change;
}

bool stepInPause(Session& session) { return !session.isTyping() && stepFlow(session); }

}  // namespace

bool stepFlow(Session& session) {
  for (const auto& [uri, open] : session.documents) {
    if (session.workspace.hasCurrentFlow(*open.file)) continue;
    if (const auto change = session.workspace.stepFlow(*open.file)) {
      session.hasMuchGarbage |= open.file->source.text().size() > kLargeBytes;
      announceChange(session, uri, *change);
    }
    return true;
  }
  return false;
}

bool flowWouldBlink(const Session& session) {
  return session.isTyping() && std::ranges::any_of(session.documents, [&](const auto& each) {
           const File& file = *each.second.file;
           return !file.flow.isBlank() && !session.workspace.hasCurrentFlow(file);
         });
}

void startFlow(Session& session, OpenDocument& open) {
  if (open.file->flow.isNew()) finishIfQuick(session.workspace, *open.file);
}

void hastenFlow(Session& session, const Uri& uri) {
  if (const auto change = finishIfQuick(session.workspace, *session.find(uri)->file))
    announceChange(session, uri, *change);
}

void addFlow(HandlerTable& table) { table.backgroundWork.push_back(stepInPause); }

}  // namespace polyasm
