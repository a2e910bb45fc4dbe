// Makes includes follow the files and folders that the user is about to rename or move.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "protocol/lsp/workspace.h"
#include "server/lsp/edit_conversion.h"
#include "server/lsp/handlers/handlers.h"
#include "server/workspace/file_moves.h"

namespace polyasm {
namespace {

/// The files that include others or are included, and that move or that a moved file may hide.
std::vector<std::string> linkedFilesIn(const std::vector<FileMove>& moves, const Session& session) {
  const FileMoves moved(moves);
  std::vector<std::string> paths = session.index.files().linkedPaths();
  std::erase_if(paths, [&](const std::string& path) {
    const auto takesItsName = [&](const FileMove& move) {
      return fileNameOf(move.to) == fileNameOf(path);
    };
    return moved.apply(path) == path && std::ranges::none_of(moves, takesItsName);
  });
  return paths;
}

/// Holds the moved files that belong with no open one, and all that belong with them.
std::unique_ptr<Workspace> openOthers(const std::vector<FileMove>& moves, Session& session) {
  auto side = session.makeSideWorkspace();
  const AllIncluders everything(*side);
  for (const std::string& path : linkedFilesIn(moves, session)) {
    if (session.workspace.files().find(path) != nullptr || !isRegularFile(path)) continue;
    const Dialect& dialect = *session.index.files().find(path)->readAs;
    side->open({path, true, dialect.languageIds.front(), readText(path)});
  }
  side->update();
  return side;
}

std::optional<lsp::WorkspaceEdit> editsFor(const std::vector<FileMove>& moves, Session& session) {
  session.disk.synchronise();
  const std::unique_ptr<Workspace> side = openOthers(moves, session);
  if (!session.workspace.isComplete() || !side->isComplete() ||
      !session.index.oversizedFolder().empty())
    throw RpcError(ErrorCode::RequestFailed, "there are too many files to find all the includes");
  MoveEdits found = editsForMoves(session.workspace.files(), moves);
  MoveEdits others = editsForMoves(side->files(), moves);
  found.edits.merge(others.edits);
  found.stranded.insert(found.stranded.end(), others.stranded.begin(), others.stranded.end());
  // The editor moves the files anyway, so the includes that can follow should.
  std::erase_if(found.edits, [&](const auto& each) {
    const bool isSafe = !whyUnsafeToEdit(*each.first, session);
    if (!isSafe) found.stranded.emplace_back(each.first->fileName());
    return !isSafe;
  });
  if (!found.stranded.empty()) {
    session.notify(
        "window/showMessage",
        lsp::ShowMessageParams{
            lsp::MessageType::Warning,
            fmt::format("These includes cannot follow the move, and need your attention: {}",
                        fmt::join(found.stranded, ", "))});
  }
  if (found.edits.empty()) return std::nullopt;
  return toLsp(found.edits, session);
}

std::optional<lsp::WorkspaceEdit> willRename(Session& session,
                                             const lsp::RenameFilesParams& params) {
  std::vector<FileMove> moves;
  for (const auto& [oldUri, newUri] : params.files) {
    const std::vector<std::string> paths = pathsOf({oldUri, newUri});
    if (paths.size() == 2) moves.push_back({paths[0], paths[1]});
  }
  const AllIncluders everything(session.workspace);
  return editsFor(moves, session);
}

void announceFileRenames(const lsp::ClientCapabilities& /*client*/,
                         lsp::ServerCapabilities& server) {
  server.willRenameFiles = true;
}

}  // namespace

void addFileRenames(HandlerTable& table) {
  table.capabilityProviders.push_back(announceFileRenames);
  table.onRequest("workspace/willRenameFiles", willRename);
}

}  // namespace polyasm
