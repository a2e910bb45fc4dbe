#include "protocol/lsp/navigation.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {

void from_json(const Json& json, ReferenceParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  if (const auto context = json.find("context"); context != json.end() && context->is_object())
    params.includeDeclaration = context->value("includeDeclaration", true);
}

void to_json(Json& json, const DocumentHighlight& highlight) {
  json["range"] = highlight.range;
  json["kind"] = highlight.kind;
}

void to_json(Json& json, const DocumentSymbol& symbol) {
  json["name"] = symbol.name;
  json["kind"] = symbol.kind;
  json["range"] = symbol.range;
  json["selectionRange"] = symbol.selectionRange;
  if (!symbol.children.empty()) json["children"] = symbol.children;
}

void to_json(Json& json, const SymbolInformation& symbol) {
  json["name"] = symbol.name;
  json["kind"] = symbol.kind;
  json["location"] = symbol.location;
  if (!symbol.containerName.empty()) json["containerName"] = symbol.containerName;
}

void from_json(const Json& json, WorkspaceSymbolParams& params) {
  json.at("query").get_to(params.query);
}

void to_json(Json& json, const CallHierarchyItem& item) {
  json["name"] = item.name;
  json["kind"] = item.kind;
  json["uri"] = item.uri.spelling();
  json["range"] = item.range;
  json["selectionRange"] = item.selectionRange;
}

void from_json(const Json& json, CallHierarchyCallsParams& params) {
  const Json& item = json.at("item");
  params.uri = Uri(item.at("uri").get<std::string>());
  item.at("selectionRange").get_to(params.selectionRange);
}

void to_json(Json& json, const CallHierarchyCall& call) {
  json[call.incoming ? "from" : "to"] = call.other;
  json["fromRanges"] = call.fromRanges;
}

void to_json(Json& json, const DocumentLink& link) {
  json["range"] = link.range;
  json["target"] = link.target.spelling();
}

void to_json(Json& json, const FoldingRange& range) {
  json["startLine"] = range.startLine;
  json["endLine"] = range.endLine;
  if (!range.kind.empty()) json["kind"] = range.kind;
}

void from_json(const Json& json, SelectionRangeParams& params) {
  json.at("textDocument").get_to(params.textDocument);
  json.at("positions").get_to(params.positions);
}

void to_json(Json& json, const SelectionRange& selection) {
  Json* level = &json;
  for (const Range& range : selection.ranges) {
    if (&range != &selection.ranges.front()) level = &(*level)["parent"];
    (*level)["range"] = range;
  }
}

}  // namespace polyasm::lsp
