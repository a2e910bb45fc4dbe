#include <fmt/format.h>

#include "server/cli/commands.h"
#include "server/printable.h"
#include "server/workspace/reading_report.h"

namespace polyasm {

Status printWhich(const std::string& path, const ForcedChoice& forced) {
  IncluderScan scan;
  const ReadFile file(path, forced, scan);
  const ReadingReport report = reportOn(file.source());
  fmt::print("dialect:       {} ({})\n", report.dialect.empty() ? "none" : report.dialect,
             report.dialectReason);
  if (!report.flavour.empty()) {
    fmt::print("flavour:       {} ({})\n", report.flavour, report.flavourReason);
    fmt::print("flavours:      {}\n", fmt::join(report.flavours, ", "));
  }
  fmt::print("configuration: {}\n", report.configurationFile.empty()
                                        ? "none"
                                        : printable(shownPath(report.configurationFile, path)));
  return file.explainConfiguration();
}

}  // namespace polyasm
