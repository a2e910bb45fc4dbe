#include "protocol/lsp/edits.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {

void to_json(Json& json, const TextEdit& edit) {
  json["range"] = edit.range;
  json["newText"] = edit.newText;
}

void to_json(Json& json, const WorkspaceEdit& edit) {
  Json& changes = json[edit.versioned ? "documentChanges" : "changes"];
  changes = edit.versioned ? Json::array() : Json::object();
  for (const auto& [uri, version, edits, isNew] : edit.documents) {
    if (!edit.versioned) {
      changes[uri.spelling()] = edits;
      continue;
    }
    if (isNew) changes.push_back({{"kind", "create"}, {"uri", uri.spelling()}});
    Json& change = changes.emplace_back();
    change["textDocument"]["uri"] = uri.spelling();
    change["textDocument"]["version"] = version ? Json(*version) : Json();
    change["edits"] = edits;
  }
}

void from_json(const Json& json, RenameParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  json.at("newName").get_to(params.newName);
}

void to_json(Json& json, const PrepareRenameResult& result) {
  json["range"] = result.range;
  json["placeholder"] = result.placeholder;
}

void from_json(const Json& json, CodeActionParams& params) {
  from_json(json, static_cast<TextDocumentRangeParams&>(params));
  const auto context = json.find("context");
  if (context == json.end()) return;
  if (const auto only = context->find("only"); only != context->end() && only->is_array())
    only->get_to(params.only);
  if (!context->contains("diagnostics")) return;
  for (const Json& each : context->at("diagnostics")) {
    if (each.contains("range") && each.contains("code") && each["code"].is_string())
      params.diagnostics.push_back({each["range"].get<Range>(), each["code"].get<std::string>()});
  }
}

void to_json(Json& json, const CodeAction& action) {
  json["title"] = action.title;
  json["kind"] = action.kind;
  json["edit"] = action.edit;
  if (action.diagnostic) json["diagnostics"][0] = *action.diagnostic;
  if (action.isPreferred) json["isPreferred"] = true;
}

void to_json(Json& json, const EditCommand& command) {
  json["title"] = command.title;
  json["command"] = command.command;
  json["arguments"][0] = command.edit;
}

void to_json(Json& json, const LinkedEditingRanges& linked) {
  json["ranges"] = linked.ranges;
  json["wordPattern"] = "[A-Za-z_][A-Za-z0-9_]*";
}

void from_json(const Json& json, ExecuteCommandParams& params) {
  json.at("command").get_to(params.command);
  Json apply;
  const Json& edit = json.at("arguments").at(0);
  const char* key = edit.contains("documentChanges") ? "documentChanges" : "changes";
  apply["edit"][key] = edit.at(key);
  params.applyEditParams = apply.dump();
}

}  // namespace polyasm::lsp
