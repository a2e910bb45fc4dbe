// Diagnostics, pushed and pulled.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/lsp/basic.h"

namespace polyasm::lsp {

enum class DiagnosticSeverity : uint8_t { Error = 1, Warning, Information, Hint };
enum class DiagnosticTag : uint8_t { Unnecessary = 1, Deprecated };

struct DiagnosticRelatedInformation {
  Location location;
  std::string message;
};
void to_json(Json& json, const DiagnosticRelatedInformation& information);

/// Empty lists are left out.
struct Diagnostic {
  Range range;
  DiagnosticSeverity severity = DiagnosticSeverity::Error;
  std::string_view code;
  std::string_view source;
  std::string message;
  std::vector<DiagnosticTag> tags;
  std::vector<DiagnosticRelatedInformation> relatedInformation;
};
void to_json(Json& json, const Diagnostic& diagnostic);

struct PublishDiagnosticsParams {
  Uri uri;
  std::optional<int64_t> version;
  std::vector<Diagnostic> diagnostics;
};
void to_json(Json& json, const PublishDiagnosticsParams& params);

struct FullDocumentDiagnosticReport {
  std::vector<Diagnostic> items;
};
void to_json(Json& json, const FullDocumentDiagnosticReport& report);

struct WorkspaceDiagnosticParams {
  std::map<Uri, std::string> previousResultIds;
};
void from_json(const Json& json, WorkspaceDiagnosticParams& params);

struct WorkspaceDocumentDiagnosticReport {
  Uri uri;
  /// Nothing for a file that is not open.
  std::optional<int64_t> version;
  std::string resultId;
  /// Nothing if the client has the result with that id already.
  std::optional<std::vector<Diagnostic>> items;
};
void to_json(Json& json, const WorkspaceDocumentDiagnosticReport& report);

struct WorkspaceDiagnosticReport {
  std::vector<WorkspaceDocumentDiagnosticReport> items;
};
std::string toJsonText(const WorkspaceDiagnosticReport& report);

}  // namespace polyasm::lsp
