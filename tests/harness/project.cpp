#include "tests/harness/project.h"

#include <doctest/doctest.h>

#include <functional>

#include "tests/support/files.h"

namespace polyasm::test {

Json pullingClient() {
  return R"({"workspace": {"diagnostics": {"refreshSupport": true}},
             "textDocument": {"diagnostic": {"relatedInformation": true},
                              "codeAction": {"codeActionLiteralSupport": {}}}})"_json;
}

std::string withEdits(std::string text, const Json& edits) {
  const auto offsetOf = [&](const Json& position) {
    size_t start = 0;
    for (int line = position.at("line"); line > 0; --line) start = text.find('\n', start) + 1;
    return start + position.at("character").get<size_t>();
  };
  std::map<size_t, std::pair<size_t, std::string>, std::greater<>> lastFirst;
  for (const Json& each : edits) {
    const size_t start = offsetOf(each.at("range").at("start"));
    const size_t length = offsetOf(each["range"].at("end")) - start;
    REQUIRE(lastFirst.try_emplace(start, length, each.at("newText").get<std::string>()).second);
  }
  for (const auto& [start, edit] : lastFirst) text.replace(start, edit.first, edit.second);
  return text;
}

Project::Project(const Texts& files) {
  for (const auto& [name, text] : files) folder.write(name, text);
}

void Project::start(const Json& capabilities) {
  startWith({{"rootUri", uri("")}, {"capabilities", capabilities}});
}

void Project::startWith(const Json& params) { client.initializeWith(params); }

std::string Project::uri(const std::string& name) const {
  return "file://" + (folder.path() / name).string();
}

std::string Project::nameOf(const std::string& uri) const {
  return uri.starts_with(this->uri("")) ? uri.substr(this->uri("").size()) : uri;
}

Json Project::workspaceFolder(const std::string& name) const {
  return {{"uri", uri(name)}, {"name", name}};
}

Json Project::at(const std::string& name, int line, int character) const {
  Json params = documentParams(uri(name));
  params["position"] = position(line, character);
  return params;
}

void Project::open(const std::string& name) {
  const std::string& text = buffers_[name] = readSource(folder.path() / name);
  client.notify("textDocument/didOpen", openParams(text, uri(name), ++version_));
}

void Project::change(const std::string& name, const std::string& text) {
  buffers_.at(name) = text;
  client.notify("textDocument/didChange",
                changeParams({Json{{"text", text}}}, uri(name), ++version_));
}

void Project::close(const std::string& name) {
  buffers_.erase(name);
  client.close(uri(name));
}

void Project::announceChange(const std::string& name) const {
  client.notify("workspace/didChangeWatchedFiles",
                {{"changes", Json::array({{{"uri", uri(name)}, {"type", 2}}})}});
}

std::string Project::text(const std::string& name) const {
  return isOpen(name) ? buffers_.at(name) : readSource(folder.path() / name);
}

Json Project::diagnostics(const std::string& name) {
  return client.call("textDocument/diagnostic", documentParams(uri(name))).at("items");
}

std::string Project::fileOfDefinition(const std::string& name, int line, int character) {
  const Json found = client.definition(line, character, uri(name));
  return found.is_null() ? "" : nameOf(found.at(0).at("uri"));
}

Json Project::tryRename(const std::string& name, int line, int character,
                        const std::string& newName) {
  Json params = at(name, line, character);
  params["newName"] = newName;
  return client.reply("textDocument/rename", params);
}

Texts Project::renamed(const std::string& name, int line, int character,
                       const std::string& newName) {
  const Json reply = tryRename(name, line, character, newName);
  REQUIRE_MESSAGE(reply.contains("result"), reply);
  return textsAfter(reply["result"]);
}

Texts Project::textsAfter(const Json& workspaceEdit) const {
  Texts texts;
  if (workspaceEdit.is_null()) return texts;
  for (const auto& each : workspaceEdit.at("changes").items()) {
    const std::string name = nameOf(each.key());
    texts[name] = withEdits(text(name), each.value());
  }
  return texts;
}

}  // namespace polyasm::test
