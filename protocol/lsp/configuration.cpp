#include "protocol/lsp/configuration.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {
namespace {

Json stringOrNull(std::string_view text) { return text.empty() ? Json() : Json(text); }

}  // namespace

void from_json(const Json& json, DidChangeConfigurationParams& params) {
  const auto settings = json.find("settings");
  if (settings != json.end() && settings->contains("polyasm"))
    params.settings = settings->at("polyasm").dump();
}

void to_json(Json& json, const WatcherRegistration& registration) {
  Json& entry = json["registrations"][0];
  entry["id"] = registration.globPatterns.front();
  entry["method"] = "workspace/didChangeWatchedFiles";
  for (const std::string& pattern : registration.globPatterns)
    entry["registerOptions"]["watchers"].push_back({{"globPattern", pattern}});
}

void to_json(Json& json, const DocumentInfo& info) {
  json["dialect"] = stringOrNull(info.dialect);
  json["dialectReason"] = info.dialectReason;
  json["flavour"] = stringOrNull(info.flavour);
  json["flavourReason"] = stringOrNull(info.flavourReason);
  if (info.flavourFromEditor) json["flavourFromEditor"] = true;
  if (info.runnable) json["runnable"] = true;
  json["flavours"] = info.flavours;
  json["configurationFile"] = stringOrNull(info.configurationFile);
}

}  // namespace polyasm::lsp
