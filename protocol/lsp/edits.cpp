#include "protocol/lsp/edits.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {

void to_json(Json& json, const TextEdit& edit) {
  json["range"] = edit.range;
  json["newText"] = edit.newText;
}

void to_json(Json& json, const WorkspaceEdit& edit) {
  Json& changes = json["changes"] = Json::object();
  for (const auto& [uri, edits] : edit.changes) changes[uri.spelling()] = edits;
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

void from_json(const Json& json, ExecuteCommandParams& params) {
  json.at("command").get_to(params.command);
  Json apply;
  apply["edit"]["changes"] = json.at("arguments").at(0).at("changes");
  params.applyEditParams = apply.dump();
}

}  // namespace polyasm::lsp
