#include "protocol/lsp/diagnostics.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {

void to_json(Json& json, const DiagnosticRelatedInformation& information) {
  json["location"] = information.location;
  json["message"] = information.message;
}

void to_json(Json& json, const Diagnostic& diagnostic) {
  json["range"] = diagnostic.range;
  json["severity"] = diagnostic.severity;
  json["code"] = diagnostic.code;
  json["source"] = diagnostic.source;
  json["message"] = diagnostic.message;
  if (!diagnostic.tags.empty()) json["tags"] = diagnostic.tags;
  if (!diagnostic.relatedInformation.empty()) {
    json["relatedInformation"] = diagnostic.relatedInformation;
  }
}

void to_json(Json& json, const PublishDiagnosticsParams& params) {
  json["uri"] = params.uri.spelling();
  if (params.version) json["version"] = *params.version;
  json["diagnostics"] = params.diagnostics;
}

void to_json(Json& json, const FullDocumentDiagnosticReport& report) {
  json["kind"] = "full";
  json["items"] = report.items;
}

void from_json(const Json& json, WorkspaceDiagnosticParams& params) {
  if (!json.contains("previousResultIds")) return;
  for (const Json& each : json["previousResultIds"])
    each.at("value").get_to(params.previousResultIds[Uri(each.at("uri").get<std::string>())]);
}

void to_json(Json& json, const WorkspaceDocumentDiagnosticReport& report) {
  json["uri"] = report.uri.spelling();
  json["version"] = report.version ? Json(*report.version) : Json();
  json["resultId"] = report.resultId;
  json["kind"] = report.items ? "full" : "unchanged";
  if (report.items) json["items"] = *report.items;
}

std::string toJsonText(const WorkspaceDiagnosticReport& report) {
  return R"({"items":)" + polyasm::toJsonText(report.items) + '}';
}

}  // namespace polyasm::lsp
