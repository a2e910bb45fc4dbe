#include "server/session.h"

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
  workspace.settle();
  return open->file->source.document();
}

Uri Session::uriOf(const Document& document) const {
  for (const auto& [uri, open] : documents) {
    if (open.file->source.document() == &document) return uri;
  }
  return Uri::ofPath(document.path());
}

void Session::ask(std::string_view method, std::string_view params) {
  send(requestMessage(++lastRequestId, method, params));
}

void Session::send(std::string_view message) { appendFrame(output, message); }

}  // namespace polyasm
