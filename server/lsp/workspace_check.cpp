#include "server/lsp/workspace_check.h"

#include <algorithm>
#include <exception>
#include <functional>
#include <utility>

#include "server/lsp/diagnostic_conversion.h"
#include "server/lsp/session.h"

namespace polyasm {
namespace {

std::string resultIdOf(const std::vector<lsp::Diagnostic>& diagnostics) {
  return std::to_string(std::hash<std::string>()(toJsonText(diagnostics)));
}

void copyOpenTexts(const Session& session, Workspace& side) {
  for (const auto& [uri, open] : session.documents) {
    const Source& source = open.file->source;
    const Dialect* dialect = source.choice().dialect;
    if (namesFile(uri) && dialect != nullptr && dialect->hasIncludes())
      side.open(
          {source.path(), true, dialect->languageIds.front(), source.text().prefix(kMaxTextBytes)});
  }
}

}  // namespace

bool WorkspaceCheck::isCurrent(const Batch& batch, const Session& session) {
  if (batch.isLive) return batch.version == session.workspace.revision();
  return std::ranges::all_of(batch.paths, [&](const std::string& path) {
    const IndexedFile* file = session.index.files().find(path);
    return file != nullptr && file->version <= batch.version;
  });
}

void WorkspaceCheck::plan(const Session& session) {
  if (std::exchange(plannedIndexVersion_, session.index.version()) != session.index.version())
    sources_ = session.index.sources();
  plannedRevision_ = session.workspace.revision();
  std::set<const Batch*> outdated;
  for (const File* file : session.workspace.files().all()) {
    const auto known = results_.find(file->source.path());
    const Batch* batch = known != results_.end() ? known->second.batch.get() : nullptr;
    if (batch != nullptr && !batch->isLive && (!batch->hasOpenTexts || file->isOpen()))
      outdated.insert(batch);
  }
  std::set<const Batch*> examined;
  for (const auto& [path, result] : results_) {
    if (examined.insert(result.batch.get()).second && !isCurrent(*result.batch, session))
      outdated.insert(result.batch.get());
  }
  std::erase_if(results_, [&](const auto& each) {
    return outdated.contains(each.second.batch.get()) ||
           !std::ranges::binary_search(sources_, each.first);
  });
  due_.clear();
  for (const std::string& path : sources_) {
    if (!results_.contains(path)) due_.insert(due_.end(), path);
  }
}

bool WorkspaceCheck::step(Session& session) {
  if (session.index.step()) return true;
  session.workspace.update();
  const bool isPlanned = plannedIndexVersion_ == session.index.version() &&
                         plannedRevision_ == session.workspace.revision();
  // While the user types, the work goes on. What has changed meanwhile is done afterwards.
  if (due_.empty() && !isPlanned) plan(session);
  if (due_.empty()) return false;
  File* live = session.workspace.files().find(*due_.begin());
  if (live != nullptr && !live->isOpen() && !session.workspace.hasCurrentFlow(*live)) {
    session.workspace.stepFlow(*live);
  } else {
    check(session, std::string(*due_.begin()));
  }
  return true;
}

void WorkspaceCheck::check(Session& session, const std::string& path) {
  auto batch = std::make_shared<Batch>();
  const File* live = session.workspace.files().find(path);
  // The editor's workspace may hold a widely shared library without most of its users.
  const bool lacksUsers = live != nullptr && !live->isOpen() &&
                          session.index.includersOf(path).size() > kMaxOtherIncluders;
  if (live != nullptr && !lacksUsers) {
    *batch = {.isLive = true, .version = session.workspace.revision()};
    return keep(session, session.workspace, *live, path, batch);
  }
  const std::unique_ptr<Workspace> side = session.makeSideWorkspace();
  try {
    batch->hasOpenTexts = lacksUsers;
    if (lacksUsers) copyOpenTexts(session, *side);
    const File& file = side->openFromDisk(path);
    side->update();
    batch->version = session.index.files().version();
    for (const File* each : side->files().all()) batch->paths.push_back(each->source.path());
    keep(session, *side, file, path, batch);
    for (const File* each :
         side->isComplete() && !lacksUsers ? side->files().all() : std::vector<File*>()) {
      if (due_.contains(each->source.path()))
        keep(session, *side, *each, each->source.path(), batch);
    }
  } catch (const std::exception& error) {
    *batch = {{path}, false, session.index.files().version()};
    std::vector<lsp::Diagnostic> items =
        toLsp({{{},
                Severity::Error,
                Code::NotAnalysed,
                std::string("this file is not analysed: ") + error.what()}},
              Uri::ofPath(path), SourceText(""), nullptr, session);
    results_[path] = {items, resultIdOf(items), batch};
    due_.erase(path);
  }
}

void WorkspaceCheck::keep(const Session& session, const Workspace& workspace, const File& file,
                          const std::string& path, std::shared_ptr<const Batch> batch) {
  Result& result = results_[path];
  result.diagnostics = toLsp(workspace.diagnostics(file), session.uriOf(path), file.source.text(),
                             file.source.document(), session);
  result.id = resultIdOf(result.diagnostics);
  result.batch = std::move(batch);
  due_.erase(path);
}

lsp::WorkspaceDiagnosticReport WorkspaceCheck::report(
    Session& session, const lsp::WorkspaceDiagnosticParams& params) {
  std::map<Uri, const Result*> listed;
  const Result clean{.id = resultIdOf({})};
  for (const Uri& uri : reported_) listed[uri] = &clean;
  for (const auto& [uri, id] : params.previousResultIds) listed[uri] = &clean;
  for (const auto& [path, result] : results_) {
    if (result.diagnostics.empty()) continue;
    const Uri uri = session.uriOf(path);
    listed[uri] = &result;
    reported_.insert(uri);
  }

  lsp::WorkspaceDiagnosticReport report;
  for (const auto& [uri, result] : listed) {
    const OpenDocument* open = session.find(uri);
    // An open file outside the walk has no result here, which does not make it clean.
    if (open != nullptr && !results_.contains(open->file->source.path())) continue;
    report.items.push_back({uri, open != nullptr ? open->version : std::nullopt, result->id});
    const auto previous = params.previousResultIds.find(uri);
    if (previous == params.previousResultIds.end() || previous->second != result->id)
      report.items.back().items = result->diagnostics;
  }
  return report;
}

std::vector<lsp::Diagnostic> WorkspaceCheck::diagnosticsOf(Session& session, const Uri& uri) {
  if (!namesFile(uri)) return {};
  const std::string path = pathOf(uri);
  session.index.catchUp();
  if (!session.index.isSource(path)) return {};
  check(session, path);
  const std::vector<lsp::Diagnostic>& found = results_.at(path).diagnostics;
  if (!found.empty()) reported_.insert(uri);
  return found;
}

}  // namespace polyasm
