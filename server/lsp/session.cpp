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
    if (open.file->source.path() == path) return uri;
  }
  return Uri::ofPath(path);
}

bool Session::updateIndex() {
  index.update(workspace.configuration().editor, columnUnit);
  return index.waitFor(std::chrono::seconds(1));
}

void Session::ask(std::string_view method, std::string_view params, void (*onSuccess)(Session&)) {
  send(requestMessage(++lastRequestId, method, params));
  if (onSuccess != nullptr) awaited[std::to_string(lastRequestId)] = onSuccess;
}

void Session::send(std::string_view message) {
  hasMuchGarbage |= message.size() > kLargeBytes;
  appendFrame(output, message);
}

}  // namespace polyasm
