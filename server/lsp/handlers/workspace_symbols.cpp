#include <fmt/core.h>
#include <algorithm>
#include <tuple>
#include "analysis/ide/support/fuzzy_match.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

constexpr size_t kMaxSymbols = 500;
constexpr std::string_view kProgressToken = "polyasm/indexing";

struct Match {
  int rank;
  const std::string* path;
  const SummarySymbol* entry;

  auto order() const {
    return std::tuple<int, size_t, const std::string&, const std::string&, const SummarySymbol*>(
        rank, entry->name.size(), entry->name, *path, entry);
  }
};

std::vector<lsp::SymbolInformation> findSymbols(Session& session,
                                                const lsp::WorkspaceSymbolParams& params) {
  session.updateIndex();
  WorkspaceIndex::Summaries files = session.index.summaries();
  for (const auto& [uri, open] : session.documents) {
    const Document* document = session.analysed(uri);
    files[open.file->source.path()] = std::make_shared<FileSummary>(
        document != nullptr ? summarise(*document, session.columnUnit) : FileSummary());
  }
  std::vector<Match> matches;
  for (const auto& [path, summary] : files) {
    for (const SummarySymbol& symbol : summary->symbols) {
      if (const auto rank = fuzzyRank(params.query, symbol.name))
        matches.push_back({*rank, &path, &symbol});
    }
  }
  const auto best = std::span(matches).first(std::min(matches.size(), kMaxSymbols));
  std::ranges::partial_sort(matches, matches.begin() + std::ssize(best), {}, &Match::order);
  std::vector<lsp::SymbolInformation> symbols;
  for (const auto& [rank, path, entry] : best)
    symbols.push_back({entry->name,
                       toLspKind(entry->kind),
                       {session.uriOf(*path), entry->range},
                       entry->container});
  return symbols;
}

void reportProgress(Session& session) {
  if (!session.shownProgress) return;
  const auto [files, done, cut] = session.index.progress();
  if (!done && files == *session.shownProgress) return;
  session.notify(
      "$/progress",
      lsp::ProgressParams{
          kProgressToken,
          done ? "end" : "report",
          {},
          fmt::format("{} files{}", files, cut ? "; there are too many to index them all" : "")});
  session.shownProgress = done ? std::nullopt : std::optional(files);
}

void beginProgress(Session& session) {
  session.notify("$/progress", lsp::ProgressParams{kProgressToken, "begin", "Indexing"});
  session.shownProgress = 0;
}

void startIndexing(Session& session) {
  session.index.update(session.workspace.configuration().editor, session.columnUnit);
  if (!session.client.showsProgress || session.workspace.roots.empty()) return;
  session.ask("window/workDoneProgress/create",
              toJsonText(lsp::WorkDoneProgressCreateParams{kProgressToken}), beginProgress);
}

}  // namespace

void addWorkspaceSymbols(HandlerTable& table) {
  table.providers.push_back({"workspaceSymbolProvider"});
  table.onInitialized.push_back(startIndexing);
  table.onIdle.push_back(reportProgress);
  table.onRequest("workspace/symbol", findSymbols);
}

}  // namespace polyasm
