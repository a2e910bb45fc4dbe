#include <fmt/core.h>
#include <algorithm>
#include <chrono>
#include <tuple>
#include "analysis/ide/support/fuzzy_match.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

constexpr size_t kMaxSymbols = 500;
constexpr std::string_view kProgressToken = "polyasm/indexing";

/// Typing a query asks many times, and the disk is scanned only for the first.
constexpr std::chrono::seconds kFreshFor(2);

struct Match {
  int rank;
  const std::string* path;
  /// Null unless the file is open.
  const Uri* uri;
  const IndexedSymbol* entry;

  auto order() const {
    return std::tuple<int, size_t, const std::string&, const std::string&, const IndexedSymbol*>(
        rank, entry->name.size(), entry->name, *path, entry);
  }
};

bool indexSymbols(Session& session) {
  return session.symbols.step(session.index, session.columnUnit);
}

void waitForSymbols(Session& session) {
  const auto start = std::chrono::steady_clock::now();
  if (start - session.index.lastScan() > kFreshFor) session.disk.rescanIfUnwatched();
  session.symbols.wantLargeFiles();
  while (session.index.step() || indexSymbols(session)) {
    if (std::chrono::steady_clock::now() - start > kIndexPatience) return;
  }
}

std::vector<lsp::SymbolInformation> findSymbols(Session& session,
                                                const lsp::WorkspaceSymbolParams& params) {
  waitForSymbols(session);
  std::vector<Match> matches;
  const auto match = [&](const std::string& path, const Uri* uri,
                         const std::vector<IndexedSymbol>& symbols) {
    for (const IndexedSymbol& symbol : symbols) {
      if (const auto rank = fuzzyRank(params.query, symbol.name))
        matches.push_back({*rank, &path, uri, &symbol});
    }
  };
  std::map<std::string, std::vector<IndexedSymbol>> inEditor;
  for (const auto& [uri, open] : session.documents) {
    if (open.file->standing == Standing::Detached) continue;
    const Document* document = session.analysed(uri);
    const auto [entry, fresh] = inEditor.try_emplace(open.file->source.path());
    if (!fresh || document == nullptr) continue;
    entry->second = symbolsOf(*document, session.columnUnit);
    match(entry->first, &uri, entry->second);
  }
  for (const auto& [path, file] : session.symbols.files()) {
    if (!inEditor.contains(path)) match(path, nullptr, file.symbols);
  }
  const auto best = std::span(matches).first(std::min(matches.size(), kMaxSymbols));
  std::ranges::partial_sort(matches, matches.begin() + std::ssize(best), {}, &Match::order);
  std::vector<lsp::SymbolInformation> symbols;
  for (const auto& [rank, path, uri, entry] : best)
    symbols.push_back({entry->name,
                       toLspKind(entry->kind),
                       {uri != nullptr ? *uri : Uri::ofPath(*path), entry->range},
                       entry->container});
  return symbols;
}

void reportProgress(Session& session) {
  if (!session.shownProgress) return;
  const size_t files = session.symbols.files().size();
  const bool done = !session.symbols.hasWork(session.index);
  if (!done && files == *session.shownProgress) return;
  const bool cut = session.symbols.isCut() || !session.index.oversizedFolder().empty();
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

void offerProgress(Session& session) {
  if (!session.client.showsProgress || session.index.folders().named.empty()) return;
  session.ask("window/workDoneProgress/create",
              toJsonText(lsp::WorkDoneProgressCreateParams{kProgressToken}), beginProgress);
}

}  // namespace

void addWorkspaceSymbols(HandlerTable& table) {
  table.providers.push_back({"workspaceSymbolProvider"});
  table.onInitialized.push_back(offerProgress);
  table.backgroundWork.push_back(indexSymbols);
  table.onIdle.push_back(reportProgress);
  table.onRequest("workspace/symbol", findSymbols);
}

}  // namespace polyasm
