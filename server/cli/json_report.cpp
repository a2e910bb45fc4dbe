#include <fmt/core.h>

#include <string_view>
#include <utility>

#include "analysis/document.h"
#include "server/cli/json_string.h"
#include "server/cli/report.h"
#include "server/cli/user_positions.h"

namespace polyasm {
namespace {

std::string stringOrNull(std::string_view text) { return text.empty() ? "null" : jsonString(text); }

/// A line for each file and each diagnostic.
class JsonReport final : public Report {
 public:
  std::string opening() const override { return R"({"files": [)"; }

  std::string entryFor(const CheckedFile& file) const override {
    const Document* document = file.document;
    std::string entry = fmt::format(
        R"({{"path": {}, "dialect": {}, "flavour": {}, "diagnostics": [)", jsonString(file.path),
        stringOrNull(document != nullptr ? document->dialect().id : ""),
        stringOrNull(document != nullptr ? document->flavour() : ""));
    UserPositions positions(file.text);
    std::string_view before = "\n  ";
    for (const Diagnostic& each : file.diagnostics) {
      const UserPosition start = positions.of(each.range.start);
      const UserPosition end = positions.of(each.range.end);
      entry += fmt::format(R"({}{{"line": {}, "column": {}, "endLine": {}, "endColumn": {}, )"
                           R"("severity": "{}", "code": "{}", "message": {}}})",
                           std::exchange(before, ",\n  "), start.line, start.column, end.line,
                           end.column, nameOf(each.severity), nameOf(each.code),
                           jsonString(each.message));
    }
    return entry += "]}";
  }

  std::string_view separator() const override { return ",\n "; }

  std::string closing(const std::vector<std::string>& /*failures*/) const override {
    return "]}\n";
  }
};

}  // namespace

std::unique_ptr<Report> makeJsonReport() { return std::make_unique<JsonReport>(); }

}  // namespace polyasm
