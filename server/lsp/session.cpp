#include "server/lsp/session.h"

#include "analysis/document.h"
#include "protocol/framing.h"

namespace polyasm {

OpenDocument* Session::find(const Uri& uri) {
  const auto found = documents.find(uri);
  return found == documents.end() ? nullptr : &found->second;
}

Document* Session::analysed(const Uri& uri) {
  OpenDocument* open = find(uri);
  if (open == nullptr) return nullptr;
  workspace.update();
  return open->file->source.document();
}

Uri Session::uriOf(const std::string& path) const {
  for (const auto& [uri, open] : documents) {
    if (namesFile(uri) && open.file->source.path() == path) return uri;
  }
  return Uri::ofPath(path);
}

Uri Session::uriOf(const Document& document) const {
  for (const auto& [uri, open] : documents) {
    if (open.file->source.document() == &document) return uri;
  }
  return uriOf(document.path());
}

void Session::configure(EditorSettings settings) {
  index.configure({settings.folders}, settings);
  index.rescan();
  workspace.setRoots(settings.folders);
  workspace.setEditorSettings(std::move(settings));
}

std::unique_ptr<Workspace> Session::makeSideWorkspace() {
  const EditorSettings& settings = workspace.configuration().editor;
  auto side = std::make_unique<Workspace>(&index, ForcedChoice{},
                                          std::make_shared<Configuration>(settings));
  side->setRoots(settings.folders);
  return side;
}

void Session::ask(std::string_view method, std::string_view params, void (*onSuccess)(Session&)) {
  send(requestMessage(++lastRequestId, method, params));
  if (onSuccess != nullptr) awaited[std::to_string(lastRequestId)] = onSuccess;
}

void Session::send(std::string_view message) {
  hasMuchGarbage |= message.size() > kLargeBytes;
  appendFrame(output, message);
}

std::vector<std::string> pathsOf(const std::vector<Uri>& uris) {
  std::vector<std::string> paths;
  for (const Uri& uri : uris) {
    if (namesFile(uri)) paths.push_back(pathOf(uri));
  }
  return paths;
}

}  // namespace polyasm
