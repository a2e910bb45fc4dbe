#include "server/lsp/request_context.h"

#include <algorithm>
#include <set>
#include <string>
#include "analysis/document.h"

namespace polyasm {

namespace {

/// The indexed files that may include one of `paths`, directly or through others.
std::set<std::string> usersOf(std::vector<std::string> paths, const Dialect& dialect,
                              WorkspaceIndex::Summaries others) {
  std::erase_if(others, [&](const auto& entry) {
    return entry.second->dialect != &dialect || entry.second->includes.empty();
  });
  std::set<std::string> users;
  while (!paths.empty() && users.size() < kMaxLoadedFiles) {
    const std::string path = std::move(paths.back());
    paths.pop_back();
    for (const auto& [other, summary] : others) {
      if (!users.contains(other) && summary->mayInclude(path))
        paths.push_back(*users.insert(other).first);
    }
  }
  return users;
}

}  // namespace

RequestContext::RequestContext(Session& session, const Uri& uri, Extent extent)
    : session_(session), uri_(uri), document_(session.analysed(uri)) {
  if (extent == Extent::Workspace && uri.isFile()) reachWorkspace();
}

void RequestContext::reachWorkspace() {
  const bool open = session_.find(uri_) != nullptr;
  if (open && (document_ == nullptr || !document_->dialect().hasIncludes)) return;
  const auto openCopy = [&](const std::string& path, const Dialect* dialect,
                            std::string_view text) -> File& {
    return wider_->open({path, true, dialect != nullptr ? dialect->languageIds.front() : "", text});
  };
  const std::string path = absolutePath(uri_.path());
  wider_ = std::make_unique<Workspace>(
      session_.includerScan, ForcedChoice{},
      std::make_shared<Configuration>(session_.workspace.configuration().editor));
  wider_->roots = session_.workspace.roots;
  const File* context = nullptr;
  if (!open) {
    if (!isRegularFile(path)) return;
    context = &openCopy(path, nullptr, readText(path));
    wider_->update();
    if ((document_ = context->source.document()) == nullptr) return;
  }

  const Dialect& dialect = document_->dialect();
  mayLackUsers_ = !session_.updateIndex();
  std::vector<std::string> paths = {path};
  for (const LinkedFile& seen : document_->includeContext().seen)
    paths.push_back(seen.document->path());
  const std::set<std::string> users =
      usersOf(std::move(paths), dialect, session_.index.summaries());
  if (open && std::ranges::all_of(
                  users, [&](const std::string& user) { return session_.workspace.holds(user); }))
    return;

  std::set<std::string> opened = {path};
  for (const auto& [uri, each] : session_.documents) {
    const Source& source = each.file->source;
    if (!uri.isFile() || source.choice().dialect != &dialect) continue;
    const File& copy =
        openCopy(source.path(), &dialect, source.text().prefix(source.text().size()));
    opened.insert(source.path());
    if (uri == uri_) context = &copy;
  }
  for (const std::string& user : users) {
    if (!opened.contains(user) && isRegularFile(user)) openCopy(user, &dialect, readText(user));
  }
  wider_->update();
  document_ = context->source.document();
}

PositionMap& RequestContext::positionsIn(const Document& document) {
  return positions_.try_emplace(&document, document.text(), session_.columnUnit).first->second;
}

Uri RequestContext::uriOf(const Document& document) const {
  return &document == document_ ? uri_ : session_.uriOf(document.path());
}

lsp::Location RequestContext::locate(const Document& document, Range range) {
  return {uriOf(document), positionsIn(document).toUnits(range)};
}

std::vector<lsp::TextEdit> RequestContext::toLsp(const Document& document,
                                                 std::span<const TextEdit> edits) {
  std::vector<lsp::TextEdit> converted;
  converted.reserve(edits.size());
  for (const TextEdit& edit : edits)
    converted.push_back({positionsIn(document).toUnits(edit.range), edit.text});
  return converted;
}

lsp::SymbolKind toLspKind(SymbolKind kind) {
  switch (kind) {
    case SymbolKind::Section: return lsp::SymbolKind::Module;
    case SymbolKind::Scope: return lsp::SymbolKind::Namespace;
    case SymbolKind::Class: return lsp::SymbolKind::Class;
    case SymbolKind::Macro: return lsp::SymbolKind::Method;
    case SymbolKind::Variable: return lsp::SymbolKind::Variable;
    case SymbolKind::Constant: return lsp::SymbolKind::Constant;
    case SymbolKind::Function:
    case SymbolKind::Label: break;
  }
  return lsp::SymbolKind::Function;
}

}  // namespace polyasm
