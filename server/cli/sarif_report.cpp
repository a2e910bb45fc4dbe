// SARIF 2.1.0, with one run.
#include <fmt/format.h>

#include <filesystem>
#include <string_view>

#include "protocol/uri.h"
#include "server/cli/explanation.h"
#include "server/cli/json_string.h"
#include "server/cli/report.h"
#include "server/cli/user_positions.h"
#include "server/workspace/disk.h"

namespace polyasm {
namespace {

std::string_view levelOf(Severity severity) {
  return severity <= Severity::Warning ? nameOf(severity) : "note";
}

/// SARIF keeps single braces for placeholders.
std::string messageOf(std::string_view text) {
  std::string escaped;
  for (const char each : text) escaped.append(each == '{' || each == '}' ? 2 : 1, each);
  return fmt::format(R"({{"text": {}}})", jsonString(escaped));
}

std::string ruleFor(const CodeEntry& entry) {
  return fmt::format(R"({{"id": "{}", "shortDescription": {}, "fullDescription": {}, "help": {}}})",
                     entry.name, messageOf(summaryOf(entry)), messageOf(entry.explanation),
                     messageOf(fmt::format("For an example, run: polyasm explain {}", entry.name)));
}

std::string physicalLocation(std::string_view artifact, UserPositions& positions, Range range) {
  const UserPosition start = positions.of(range.start);
  const UserPosition end = positions.of(range.end);
  return fmt::format(R"("physicalLocation": {{"artifactLocation": {}, "region": {{)"
                     R"("startLine": {}, "startColumn": {}, "endLine": {}, "endColumn": {}}}}})",
                     artifact, start.line, start.column, end.line, end.column);
}

class SarifReport final : public Report {
 public:
  std::string opening() const override {
    std::vector<std::string> rules;
    for (const CodeEntry& entry : codeTable()) rules.push_back(ruleFor(entry));
    return fmt::format(R"({{"version": "2.1.0", "runs": [{{"columnKind": "unicodeCodePoints", )"
                       R"("newlineSequences": ["\r\n", "\n", "\r"],)"
                       "\n"
                       R"( "originalUriBaseIds": {{"%SRCROOT%": {{"uri": {}}}}},)"
                       "\n"
                       R"( "tool": {{"driver": {{"name": "polyasm", "version": "{}", "rules": [)"
                       "\n  {}]}}}},\n \"results\": [",
                       jsonString(base_), POLYASM_VERSION, fmt::join(rules, ",\n  "));
  }

  std::string entryFor(const CheckedFile& file) const override {
    const std::string artifact = artifactAt(file.path);
    UserPositions positions(file.text);
    std::vector<std::string> results;
    for (const Diagnostic& each : file.diagnostics) {
      std::vector<std::string> related;
      for (const RelatedPlace& place : each.related) {
        related.push_back(fmt::format(R"({{"id": {}, "message": {}, {}}})", related.size(),
                                      messageOf(place.message),
                                      physicalLocation(artifact, positions, place.range)));
      }
      results.push_back(
          fmt::format("\n  "
                      R"({{"ruleId": "{}", "ruleIndex": {}, "level": "{}", "message": {}, )"
                      R"("locations": [{{{}}}], "relatedLocations": [{}]}})",
                      nameOf(each.code), findCode(nameOf(each.code)) - codeTable().data(),
                      levelOf(each.severity), messageOf(each.message),
                      physicalLocation(artifact, positions, each.range), fmt::join(related, ", ")));
    }
    return fmt::format("{}", fmt::join(results, separator()));
  }

  std::string_view separator() const override { return ","; }

  std::string closing(const std::vector<std::string>& failures) const override {
    std::vector<std::string> notifications;
    notifications.reserve(failures.size());
    for (const std::string& each : failures)
      notifications.push_back(
          fmt::format(R"({{"level": "error", "message": {}}})", messageOf(each)));
    return fmt::format(
        "],\n"
        R"( "invocations": [{{"executionSuccessful": {}, "toolExecutionNotifications": [{}]}}]}}]}})"
        "\n",
        failures.empty(), fmt::join(notifications, ", "));
  }

 private:
  std::string artifactAt(const std::string& path) const {
    const std::string uri = Uri::ofPath(absolutePath(path)).spelling();
    if (!uri.starts_with(base_)) return fmt::format(R"({{"uri": {}}})", jsonString(uri));
    return fmt::format(R"({{"uri": {}, "uriBaseId": "%SRCROOT%"}})",
                       jsonString(uri.substr(base_.size())));
  }

  /// The URI of the working directory, with a final slash.
  std::string base_ = Uri::ofPath((std::filesystem::current_path() / "").string()).spelling();
};

}  // namespace

std::unique_ptr<Report> makeSarifReport() { return std::make_unique<SarifReport>(); }

}  // namespace polyasm
