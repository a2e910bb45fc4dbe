#include <algorithm>
#include <stdexcept>

#include "server/cli/commands.h"
#include "server/cli/report.h"

namespace polyasm {
namespace {

/// Null, after a complaint, if the file cannot be read.
std::unique_ptr<ReadFile> tryToRead(const Input& input, const ForcedChoice& forced,
                                    IncluderScan& scan) {
  try {
    if (input.failure.empty()) return std::make_unique<ReadFile>(input.path, forced, scan);
    complain(input.failure);
  } catch (const std::runtime_error& error) {
    complain(error.what());
  }
  return nullptr;
}

Status checkFile(const Input& input, const ForcedChoice& forced, IncluderScan& scan,
                 Report& report) {
  const auto file = tryToRead(input, forced, scan);
  if (!file) return Status::Failed;
  const Source* source = &file->source();
  const Document* document = source->document();
  if (document == nullptr && input.named) complain(unclaimedMessage(input.path));
  const std::vector<Diagnostic> diagnostics = source->diagnostics();
  report.add({input.path, source->text(), document, diagnostics});
  return statusOf(diagnostics);
}

}  // namespace

Status check(const std::vector<std::string>& paths, const ForcedChoice& forced,
             ReportFormat format) {
  const auto report = format == ReportFormat::Json ? makeJsonReport() : makeTextReport();
  Status status = Status::Clean;
  IncluderScan scan;
  for (const Input& input : expandFolders(paths)) {
    status = std::max(status, checkFile(input, forced, scan, *report));
  }
  report->finish();
  return status;
}

}  // namespace polyasm
