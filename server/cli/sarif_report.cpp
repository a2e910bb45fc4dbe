// The report of `check` as a SARIF 2.1.0 log with one run.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <optional>
#include <string_view>

#include "analysis/program/include_graph.h"
#include "protocol/uri.h"
#include "server/cli/explanation.h"
#include "server/cli/fingerprints.h"
#include "server/cli/report.h"
#include "server/cli/user_positions.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

using Sarif = nlohmann::ordered_json;

constexpr const char* kSchema =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
constexpr const char* kRootId = "%SRCROOT%";
/// Closes the run, the list of runs and the log.
constexpr std::string_view kEndOfLog = "}]}";

/// In ASCII, with U+FFFD in place of broken UTF-8.
std::string serialised(const Sarif& value) {
  return value.dump(-1, ' ', true, Sarif::error_handler_t::replace);
}

std::string_view levelOf(Severity severity) {
  return severity <= Severity::Warning ? nameOf(severity) : "note";
}

/// Braces are doubled, because SARIF keeps single ones for placeholders.
Sarif messageOf(std::string_view text) {
  std::string escaped;
  for (const char each : text) escaped.append(each == '{' || each == '}' ? 2 : 1, each);
  return {{"text", escaped}};
}

std::string escapedForLink(std::string_view text) {
  std::string escaped;
  for (const char each : text) {
    if (each == '[' || each == ']' || each == '\\') escaped += '\\';
    escaped += each;
  }
  return escaped;
}

/// The message, followed by a link such as `[first defined here](0)` to each related place. Viewers
/// may show only those places that the message links to.
std::string linkedMessage(const Diagnostic& diagnostic) {
  // Quoted source text must not pass for a link.
  const bool looksLinked = diagnostic.message.find("](") != std::string::npos;
  std::string text = looksLinked ? escapedForLink(diagnostic.message) : diagnostic.message;
  for (size_t id = 0; id < diagnostic.related.size(); ++id)
    text += fmt::format(" ([{}]({}))", escapedForLink(diagnostic.related[id].message), id);
  return text;
}

Sarif ruleFor(const CodeEntry& entry) {
  return {{"id", entry.name},
          {"shortDescription", messageOf(summaryOf(entry))},
          {"fullDescription", messageOf(entry.explanation)},
          {"help", messageOf(fmt::format("For an example, run: polyasm explain {}", entry.name))}};
}

Sarif physicalLocation(const Sarif& artifact, UserPositions& positions, Range range) {
  const UserPosition start = positions.of(range.start);
  const UserPosition end = positions.of(range.end);
  return {{"artifactLocation", artifact},
          {"region",
           {{"startLine", start.line},
            {"startColumn", start.column},
            {"endLine", end.line},
            {"endColumn", end.column}}}};
}

Sarif resultFor(const Diagnostic& diagnostic, const Sarif& artifact, UserPositions& positions) {
  Sarif result = {{"ruleId", nameOf(diagnostic.code)},
                  {"ruleIndex", findCode(nameOf(diagnostic.code)) - codeTable().data()},
                  {"level", levelOf(diagnostic.severity)},
                  {"message", messageOf(linkedMessage(diagnostic))}};
  result["locations"][0]["physicalLocation"] =
      physicalLocation(artifact, positions, diagnostic.range);
  return result;
}

/// The results are printed as they arrive, one to a line, so the log is written in three parts.
class SarifReport final : public Report {
 public:
  std::string opening() const override {
    Sarif driver = {{"name", "polyasm"}, {"version", POLYASM_VERSION}};
    for (const CodeEntry& entry : codeTable()) driver["rules"].push_back(ruleFor(entry));
    Sarif log = {{"$schema", kSchema}, {"version", "2.1.0"}};
    Sarif& run = log["runs"][0];
    run["columnKind"] = "unicodeCodePoints";
    run["newlineSequences"] = Sarif::array({"\r\n", "\n", "\r"});
    run["originalUriBaseIds"][kRootId]["uri"] = base_;
    run["tool"]["driver"] = std::move(driver);
    std::string text = serialised(log);
    text.resize(text.size() - kEndOfLog.size());
    return text + R"(,"results":[)";
  }

  std::string entryFor(const CheckedFile& file) const override {
    const Sarif artifact = artifactAt(file.path);
    UserPositions positions(file.text);
    Fingerprints fingerprints(artifact["uri"].get<std::string>(), file.text);
    std::string entry;
    for (const Diagnostic& each : file.diagnostics) {
      Sarif result = resultFor(each, artifact, positions);
      result["relatedLocations"] = relatedLocations(each, file, positions);
      result["partialFingerprints"][kFingerprintName] = fingerprints.next(each);
      entry += fmt::format("{}\n{}", entry.empty() ? "" : separator(), serialised(result));
    }
    return entry;
  }

  std::string_view separator() const override { return ","; }

  std::string closing(const std::vector<std::string>& failures) const override {
    Sarif invocation = {{"executionSuccessful", failures.empty()}};
    Sarif& notifications = invocation["toolExecutionNotifications"] = Sarif::array();
    for (const std::string& each : failures)
      notifications.push_back({{"level", "error"}, {"message", messageOf(each)}});
    return fmt::format("],\n\"invocations\":[{}]{}\n", serialised(invocation), kEndOfLog);
  }

 private:
  Sarif relatedLocations(const Diagnostic& diagnostic, const CheckedFile& file,
                         UserPositions& positions) const {
    Sarif related = Sarif::array();
    for (const RelatedPlace& place : diagnostic.related) {
      std::optional<UserPositions> elsewhere;
      if (!place.path.empty()) elsewhere.emplace(textOf(place, *file.document));
      const Sarif location = physicalLocation(artifactAt(elsewhere ? place.path : file.path),
                                              elsewhere ? *elsewhere : positions, place.range);
      related.push_back({{"id", related.size()},
                         {"message", messageOf(place.message)},
                         {"physicalLocation", location}});
    }
    return related;
  }

  Sarif artifactAt(const std::string& path) const {
    const std::string uri = Uri::ofPath(absolutePath(path)).spelling();
    if (!uri.starts_with(base_)) return {{"uri", uri}};
    return {{"uri", uri.substr(base_.size())}, {"uriBaseId", kRootId}};
  }

  /// The URI of the working directory, with a final slash.
  std::string base_ = Uri::ofPath(entryPath(absolutePath("."), "")).spelling();
};

}  // namespace

std::unique_ptr<Report> makeSarifReport() { return std::make_unique<SarifReport>(); }

}  // namespace polyasm
