#include <fmt/format.h>
#include <fmt/ranges.h>

#include "server/cli/commands.h"
#include "server/cli/output.h"
#include "server/cli/skip_explanation.h"
#include "server/platform/disk.h"
#include "server/platform/printable.h"
#include "server/platform/standard_streams.h"
#include "server/workspace/reading_report.h"

namespace polyasm {

Status printWhich(const std::string& path, const ForcedChoice& forced) {
  const auto index = indexFor({path}, forced);
  const ReadFile file = FileReader(forced, index.get()).read(path);
  const ReadingReport report = reportOn(file.source());
  printOut("dialect:       {} ({})\n", report.dialect.empty() ? "none" : report.dialect,
           report.dialectReason);
  if (!report.flavour.empty()) {
    printOut("flavour:       {} ({})\n", report.flavour, report.flavourReason);
    printOut("flavours:      {}\n", fmt::join(report.flavours, ", "));
  }
  printOut("configuration: {}\n", report.configurationFile.empty()
                                      ? "none"
                                      : printable(shownPath(report.configurationFile, path)));
  if (const std::string reason = explainSkip(path); !reason.empty())
    printOut("in a walk:     skipped ({})\n", printable(reason));
  return file.explainConfiguration();
}

Status printLanguageId(const std::string& path) {
  const std::string text = decodeWhole(readStandardInput(kMaxTextBytes + 1));
  const FileConfiguration configuration = Configuration().of(absolutePath(path));
  const DialectChoice choice = chooseDialect(configuration.addedTo({.path = path, .text = text}));
  if (choice.dialect != nullptr) printOut("{}\n", choice.dialect->languageIds.front());
  return Status::Clean;
}

}  // namespace polyasm
