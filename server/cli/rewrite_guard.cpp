#include "server/cli/rewrite_guard.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/detection/file_names.h"
#include "analysis/document.h"
#include "analysis/ide/diagnostics.h"
#include "server/cli/input.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

/// What the name of the file that would be rewritten says against it. The name of a symbolic link
/// says nothing about its target, and a directive or an option may reach a file by accident: a
/// patch can quote the one, and the other holds for a whole folder.
std::optional<Rejection> objectionOfName(const std::string& path, Basis basis) {
  if (isLink(path)) {
    if (const auto objection = ruledOutByName(identityOf(path))) return objection;
  }
  if (basis != Basis::CommandLine && basis != Basis::Directive) return std::nullopt;
  return ruledOutByName(path);
}

/// The first error, warning or unfamiliar form, even if the configuration has lowered it.
std::optional<Diagnostic> firstFinding(const ReadFile& file) {
  for (const std::vector<Diagnostic>& found :
       {diagnostics(file.ourDocument()), file.source().diagnostics()}) {
    const auto first = std::ranges::find_if(found, [](const Diagnostic& each) {
      return each.severity <= Severity::Warning || each.code == Code::UnfamiliarSyntax;
    });
    if (first != found.end()) return *first;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> reasonToLeave(const std::string& path, const ReadFile& file) {
  const DialectChoice& choice = file.source().choice();
  const auto objection = objectionOfName(path, choice.basis);
  if (objection == Rejection::Backup) return "it is a backup; name the file to format it";
  if (objection == Rejection::WhitespaceProgram)
    return "the blanks of a .ws file are its code; name the file to format it";

  // The file may be in another language, and an error or a warning is a sign of that.
  if (!objection && choice.basis != Basis::Content) return std::nullopt;
  const auto finding = firstFinding(file);
  if (!finding) return std::nullopt;
  const std::string_view sort = finding->severity == Severity::Error     ? "an error"
                                : finding->severity == Severity::Warning ? "a warning"
                                                                         : "an unfamiliar form";
  const std::string what =
      fmt::format("line {} has {}: {}", finding->range.start.line + 1, sort, finding->message);
  if (objection)
    return fmt::format("its name suggests another language, and {}; name the file to format it",
                       what);
  return fmt::format(
      "only its content suggests {}, and {}; name the file or declare its dialect to format it",
      choice.dialect->id, what);
}

}  // namespace polyasm
