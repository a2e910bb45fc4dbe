#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <stdexcept>

#include "analysis/document.h"
#include "analysis/features/diagnostics.h"
#include "analysis/features/formatting.h"
#include "analysis/features/trial.h"
#include "lexer/decode.h"
#include "server/cli/commands.h"
#include "server/cli/output.h"
#include "server/platform/read_file.h"
#include "server/platform/replace_file.h"
#include "server/printable.h"

namespace polyasm {
namespace {

std::string edited(const SourceText& text, const std::vector<TextEdit>& edits) {
  const auto [range, middle] = joinEdits(text, edits);
  return text.slice({{}, range.start}) + middle + text.slice({range.end, text.end()});
}

/// The new bytes of a file, in its own encoding.
std::string encodedFor(const std::string& path, const SourceText& old, const std::string& text) {
  const std::string bytes = readRegularFile(path, kMaxTextBytes + 1);
  if (encodeLike(bytes, old.prefix(old.size())) != bytes)
    throw std::runtime_error(
        "it has just changed, or holds bytes that are invalid in its encoding");
  return encodeLike(bytes, text);
}

void rewrite(const std::string& path, std::string_view bytes) {
  const bool hasOtherLinks = std::filesystem::hard_link_count(path) > 1;
  replaceFile(path, bytes);
  if (hasOtherLinks) complain(fmt::format("the other hard links to {} keep the old text", path));
}

/// A file that is ours by its content alone may still be in another language, and an error or a
/// warning is a sign of that. Returns the first, even if the configuration has lowered it.
std::optional<Diagnostic> reasonToDoubt(const ReadFile& file) {
  if (file.source().choice().basis != Basis::Content) return std::nullopt;
  for (const std::vector<Diagnostic>& found :
       {diagnostics(file.ourDocument()), file.source().diagnostics()}) {
    const auto first = std::ranges::find_if(
        found, [](const Diagnostic& each) { return each.severity <= Severity::Warning; });
    if (first != found.end()) return *first;
  }
  return std::nullopt;
}

void explainLeaving(const std::string& path, const Dialect& dialect, const Diagnostic& doubt) {
  complain(
      fmt::format("left {} unchanged: only its content suggests {}, and line {} has {}: {}; "
                  "name the file or declare its dialect to format it",
                  path, dialect.id, doubt.range.start.line + 1,
                  doubt.severity == Severity::Error ? "an error" : "a warning", doubt.message));
}

Status formatFile(const Input& input, const ReadFile& file, FormatMode mode) {
  const bool foreign = file.source().choice().dialect == nullptr;
  if (foreign && !input.named) return Status::Clean;
  if (foreign && mode != FormatMode::Print) {
    complain(unclaimedMessage(input.path));
    return Status::Clean;
  }
  const SourceText& text = file.ourDocument().text();
  if (file.explainConfiguration() != Status::Clean) return Status::Failed;
  const std::vector<TextEdit> edits = formatting(file.ourDocument(), file.settings().format);
  if (const auto doubt =
          input.named || mode == FormatMode::Print ? std::nullopt : reasonToDoubt(file)) {
    explainLeaving(input.path, file.ourDocument().dialect(), *doubt);
    return statusOf(file.source().diagnostics());
  }
  const bool piped = input.path == kStandardInput;
  try {
    if (mode == FormatMode::Print || (mode == FormatMode::Write && piped)) {
      const std::string result = edited(text, edits);
      printOut("{}", piped ? result : encodedFor(input.path, text, result));
    } else if (mode == FormatMode::Write && !edits.empty()) {
      rewrite(input.path, encodedFor(input.path, text, edited(text, edits)));
    } else if (!edits.empty()) {
      printOut("{}:{}: not formatted\n", printable(input.path), edits.front().range.start.line + 1);
      return Status::ErrorsFound;
    }
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot format {}: {}", input.path, error.what()));
  }
  return explainStatus(input.path, file.source().diagnostics());
}

}  // namespace

Status formatFiles(const std::vector<std::string>& paths, const ForcedChoice& forced,
                   const FormatOptions& options) {
  IncluderScan scan;
  const auto configuration = std::make_shared<Configuration>();
  Status status = Status::Clean;
  for (const Input& input : expandFolders(paths, options.honoursIgnores)) {
    try {
      if (!input.failure.empty()) throw std::runtime_error(input.failure);
      status = std::max(status, formatFile(input, ReadFile(input.path, forced, scan, configuration),
                                           options.mode));
    } catch (const std::runtime_error& error) {
      complain(error.what());
      status = Status::Failed;
    }
  }
  return status;
}

}  // namespace polyasm
