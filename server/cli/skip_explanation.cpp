#include "server/cli/skip_explanation.h"

#include <fmt/core.h>

#include "server/cli/input.h"
#include "server/workspace/walk.h"

namespace polyasm {
namespace {

std::string folderToWalk(const std::string& file, Configuration& configuration) {
  if (std::string here = absolutePath("."); isWithin(file, here)) return here;
  if (std::string root = repositoryRootOf(parentOf(file)); !root.empty()) return root;
  const auto configurationFile = configuration.fileFor(file);
  return parentOf(configurationFile ? configurationFile->path : file);
}

/// `given` is the path that the user wrote.
std::string describe(const SkipReason& reason, const std::string& given) {
  const auto& [file, line, pattern] = reason.pattern;
  switch (reason.kind) {
    case SkipReason::Kind::Hidden: return "hidden, as its name starts with a dot";
    case SkipReason::Kind::NodeModules: return "never walked, because of its name";
    case SkipReason::Kind::LinkToFolder: return "a link, which a walk does not follow";
    case SkipReason::Kind::Ignored:
    case SkipReason::Kind::Excluded: break;
  }
  return fmt::format("{} by \"{}\" at {}:{}",
                     reason.kind == SkipReason::Kind::Ignored ? "ignored" : "excluded", pattern,
                     shownPath(file, given), line);
}

}  // namespace

std::string explainSkip(const std::string& path) {
  if (path == kStandardInput) return {};
  const std::string file = absolutePath(path);
  Configuration configuration;
  const auto reason = skipReasonFor(file, folderToWalk(file, configuration), configuration,
                                    {.fallbackRoot = absolutePath(".")});
  if (!reason) return {};
  if (reason->path == file) return describe(*reason, path);
  return fmt::format("the folder {} is {}", shownPath(reason->path, path), describe(*reason, path));
}

}  // namespace polyasm
