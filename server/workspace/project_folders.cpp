#include "server/workspace/project_folders.h"

#include <algorithm>
#include <filesystem>

#include "analysis/detection/file_names.h"
#include "server/configuration/configuration_file.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

bool isProjectRoot(const std::filesystem::path& folder) {
  std::error_code meansNo;
  return std::filesystem::exists(folder / ".git", meansNo) ||
         std::filesystem::exists(folder / kConfigurationName, meansNo);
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
