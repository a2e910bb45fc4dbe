#include "protocol/lsp/basic.h"

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

namespace polyasm::lsp {
namespace {

uint32_t readCoordinate(const Json& json) {
  const auto number = json.get<double>();
  if (number < 0) throw RpcError(ErrorCode::InvalidParams, "a position cannot be negative");
  return static_cast<uint32_t>(std::min<double>(number, std::numeric_limits<uint32_t>::max()));
}

}  // namespace

void from_json(const Json& json, Position& position) {
  position = {readCoordinate(json.at("line")), readCoordinate(json.at("character"))};
}

void to_json(Json& json, const Position& position) {
  json["line"] = position.line;
  json["character"] = position.character;
}

void from_json(const Json& json, Range& range) {
  json.at("start").get_to(range.start);
  json.at("end").get_to(range.end);
}

void to_json(Json& json, const Range& range) {
  json["start"] = range.start;
  json["end"] = range.end;
}

void to_json(Json& json, const Location& location) {
  json["uri"] = location.uri.spelling();
  json["range"] = location.range;
}

void to_json(Json& json, const LocationLink& link) {
  json["originSelectionRange"] = link.originSelectionRange;
  json["targetUri"] = link.targetUri.spelling();
  json["targetRange"] = link.targetRange;
  json["targetSelectionRange"] = link.targetSelectionRange;
}

void from_json(const Json& json, TextDocumentIdentifier& identifier) {
  identifier.uri = Uri(json.at("uri").get<std::string>());
}

void from_json(const Json& json, TextDocumentParams& params) {
  json.at("textDocument").get_to(params.textDocument);
}

void from_json(const Json& json, TextDocumentPositionParams& params) {
  json.at("textDocument").get_to(params.textDocument);
  json.at("position").get_to(params.position);
}

void from_json(const Json& json, TextDocumentRangeParams& params) {
  json.at("textDocument").get_to(params.textDocument);
  json.at("range").get_to(params.range);
}

void from_json(const Json& json, CancelParams& params) { json.at("id").get_to(params.id); }

void to_json(Json& json, const ShowMessageParams& params) {
  json["type"] = params.type;
  json["message"] = params.message;
}

void to_json(Json& json, const WorkDoneProgressCreateParams& params) {
  json["token"] = params.token;
}

void to_json(Json& json, const ProgressParams& params) {
  json["token"] = params.token;
  Json& value = json["value"];
  value["kind"] = params.kind;
  if (!params.title.empty()) value["title"] = params.title;
  value["message"] = params.message;
}

}  // namespace polyasm::lsp
