// The editor's settings, watched files, and our own request for how a document is read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/json.h"

namespace polyasm::lsp {

struct DidChangeConfigurationParams {
  /// The JSON text of `settings.polyasm`, if that is there.
  std::optional<std::string> settings;
};
void from_json(const Json& json, DidChangeConfigurationParams& params);

/// The `RegistrationParams` that ask for `workspace/didChangeWatchedFiles`.
struct WatcherRegistration {
  /// There is at least one. The first is also the id of the registration.
  std::vector<std::string> globPatterns;
};
void to_json(Json& json, const WatcherRegistration& registration);

/// The result of `polyasm/documentInfo`. An empty string is sent as null, and false not at all.
struct DocumentInfo {
  std::string_view dialect;
  std::string dialectReason;
  std::string_view flavour;
  std::string flavourReason;
  std::vector<std::string_view> flavours;
  std::string configurationFile;
  bool flavourFromEditor = false;
  bool runnable = false;
};
void to_json(Json& json, const DocumentInfo& info);

}  // namespace polyasm::lsp
