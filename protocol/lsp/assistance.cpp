#include "protocol/lsp/assistance.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {

void to_json(Json& json, const Hover& hover) {
  json["contents"]["kind"] = hover.markdown ? "markdown" : "plaintext";
  json["contents"]["value"] = hover.value;
  json["range"] = hover.range;
}

void from_json(const Json& json, CompletionParams& params) {
  constexpr int kTriggerCharacter = 2;
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  if (const auto context = json.find("context"); context != json.end() && context->is_object())
    params.triggered = context->value("triggerKind", 0) == kTriggerCharacter;
}

void to_json(Json& json, const CompletionItem& item) {
  json["label"] = item.textEdit.newText;
  json["kind"] = item.kind;
  if (!item.detail.empty()) json["detail"] = item.detail;
  json["sortText"] = item.sortText;
  if (!item.documentation.empty()) json["documentation"] = item.documentation;
  Json& edit = json["textEdit"];
  edit["newText"] = item.textEdit.newText;
  edit[item.replace ? "insert" : "range"] = item.textEdit.range;
  if (item.replace) edit["replace"] = *item.replace;
}

void to_json(Json& json, const CompletionList& list) {
  json["isIncomplete"] = list.isIncomplete;
  json["items"] = list.items;
}

void to_json(Json& json, const SignatureHelp& help) {
  Json& signature = json["signatures"][0];
  signature["label"] = help.label;
  if (!help.documentation.empty()) signature["documentation"] = help.documentation;
  Json& parameters = signature["parameters"] = Json::array();
  for (const auto& parameter : help.parameters)
    std::visit([&](const auto& label) { parameters.emplace_back()["label"] = label; }, parameter);
  json["activeSignature"] = 0;
  if (!help.parameters.empty()) json["activeParameter"] = help.activeParameter;
}

void to_json(Json& json, const CodeLens& lens) {
  json["range"] = lens.range;
  json["command"]["title"] = lens.title;
  json["command"]["command"] = lens.command;
  json["command"]["arguments"] = Json::array({lens.uri.spelling(), lens.range.start});
}

void to_json(Json& json, const InlayHint& hint) {
  json["position"] = hint.position;
  json["label"] = hint.label;
  json[hint.paddingRight ? "paddingRight" : "paddingLeft"] = true;
}

}  // namespace polyasm::lsp
