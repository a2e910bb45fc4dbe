#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "analysis/document.h"
#include "analysis/ide/formatting.h"
#include "analysis/ide/support/speculative_edit.h"
#include "lexer/text/decode.h"
#include "server/cli/commands.h"
#include "server/cli/output.h"
#include "server/cli/rewrite_guard.h"
#include "server/cli/summary.h"
#include "server/platform/file_system.h"
#include "server/platform/printable.h"
#include "server/platform/read_file.h"
#include "server/platform/replace_file.h"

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
  const bool hasOtherLinks = fileStatus(path).hardLinks > 1;
  replaceFile(path, bytes);
  if (hasOtherLinks) complain(fmt::format("the other hard links to {} keep the old text", path));
}

/// Prints, writes or names the formatted file, as the mode says.
void deliver(const std::string& path, const SourceText& text, const std::vector<TextEdit>& edits,
             FormatMode mode) {
  const bool piped = path == kStandardInput;
  try {
    if (mode == FormatMode::Print || (mode == FormatMode::Write && piped)) {
      const std::string result = edited(text, edits);
      printOut("{}", piped ? result : encodedFor(path, text, result));
    } else if (mode == FormatMode::Write && !edits.empty()) {
      rewrite(path, encodedFor(path, text, edited(text, edits)));
    } else if (!edits.empty()) {
      printOut("{}:{}: not formatted\n", printable(path), edits.front().range.start.line + 1);
    }
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot format {}: {}", path, error.what()));
  }
}

Status formatFile(const Input& input, const ReadFile& file, FormatMode mode, Summary& summary) {
  const bool prints = mode == FormatMode::Print;
  // A named file that is not ours has no text to print, so `ourDocument` then throws.
  if (file.source().choice().dialect == nullptr && !(input.named && prints)) {
    if (input.named) complain(unclaimedMessage(input.path));
    ++summary.skipped;
    return Status::Clean;
  }
  const Document& document = file.ourDocument();
  if (file.explainConfiguration() != Status::Clean) return Status::Failed;
  auto reason = input.named || prints ? std::nullopt : reasonToLeave(input.path, file);
  if (!prints && input.path != kStandardInput && hasMergeConflict(document.text()))
    reason = "it holds a merge conflict";
  if (reason) {
    complain(fmt::format("left {} unchanged: {}", input.path, *reason));
    ++summary.leftAlone;
    return statusOf(file.source().diagnostics());
  }
  const std::vector<TextEdit> edits = formatting(document, file.settings().format);
  deliver(input.path, document.text(), edits, mode);
  ++summary.files;
  if (!edits.empty()) ++summary.changed;
  if (mode == FormatMode::Check && !edits.empty()) return Status::ErrorsFound;
  return explainStatus(input.path, file.source().diagnostics());
}

}  // namespace

Status formatFiles(const std::vector<std::string>& paths, const ForcedChoice& forced,
                   const FormatOptions& options) {
  const auto index = indexFor(paths, forced, options.honoursIgnores);
  FileReader reader(forced, index.get());
  Status worst = Status::Clean;
  Summary summary;
  for (const Input& input : expandFolders(paths, options.honoursIgnores)) {
    Status status = Status::Failed;
    try {
      if (!input.failure.empty()) throw std::runtime_error(input.failure);
      status = formatFile(input, reader.read(input.path), options.mode, summary);
    } catch (const std::runtime_error& error) {
      complain(error.what());
    }
    if (status == Status::Failed) ++summary.failed;
    worst = std::max(worst, status);
  }
  if (options.mode != FormatMode::Print && !options.quiet)
    printErrorLine(
        summary.describeChanges(options.mode == FormatMode::Write ? "changed" : "would change"));
  return worst;
}

}  // namespace polyasm
