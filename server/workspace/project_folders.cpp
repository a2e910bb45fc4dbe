#include "server/workspace/project_folders.h"

#include <algorithm>

#include "analysis/detection/file_names.h"
#include "server/configuration/configuration_file.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

bool isProjectRoot(const std::string& folder) {
  return isPresent(entryPath(folder, ".git")) || isPresent(entryPath(folder, kConfigurationName));
}

/// Empty if there is nothing to walk beyond the named folders.
std::string projectOf(const std::string& path, const WorkspaceFolders& folders) {
  const auto holds = [&](const std::string& folder) {
    return !folder.empty() && isWithin(path, folder);
  };
  std::string marked = parentOf(path);
  while (!marked.empty() && !isProjectRoot(marked)) marked = parentOf(marked);
  const std::string& here = folders.workingDirectory;
  const bool isNamed = std::ranges::any_of(folders.named, holds);
  for (const std::string& folder :
       {marked, holds(here) ? here : "", isNamed ? "" : parentOf(path)}) {
    if (!folder.empty() && !isGeneralFolder(folder)) return folder;
  }
  return {};
}

}  // namespace

std::vector<SearchedFolder> foldersWithIncludersOf(const std::string& path,
                                                   const WorkspaceFolders& folders) {
  std::vector<SearchedFolder> searched;
  for (const std::string& folder : folders.named) searched.push_back({folder});
  if (std::string project = projectOf(path, folders); !project.empty())
    searched.push_back({std::move(project)});
  std::string folder = parentOf(path);
  for (int level = 0; level <= kNearbyLevels && !folder.empty(); ++level) {
    searched.push_back({folder, extensionOf(path)});
    folder = isProjectRoot(folder) ? "" : parentOf(folder);
  }
  return searched;
}

}  // namespace polyasm
