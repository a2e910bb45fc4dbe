#include "protocol/lsp/workspace.h"

#include <nlohmann/json.hpp>

namespace polyasm::lsp {
namespace {

Uri uriAt(const Json& json, const char* key) { return Uri(json.at(key).get<std::string>()); }

/// The `uri` of each element of a list, which may be absent.
std::vector<Uri> urisIn(const Json& json, const char* key) {
  std::vector<Uri> uris;
  if (!json.contains(key)) return uris;
  for (const Json& each : json[key]) uris.push_back(uriAt(each, "uri"));
  return uris;
}

}  // namespace

void from_json(const Json& json, DidChangeWorkspaceFoldersParams& params) {
  params = {urisIn(json.at("event"), "added"), urisIn(json.at("event"), "removed")};
}

void from_json(const Json& json, DidChangeWatchedFilesParams& params) {
  params.changes = urisIn(json, "changes");
}

void from_json(const Json& json, RenameFilesParams& params) {
  for (const Json& each : json.at("files"))
    params.files.push_back({uriAt(each, "oldUri"), uriAt(each, "newUri")});
}

}  // namespace polyasm::lsp
