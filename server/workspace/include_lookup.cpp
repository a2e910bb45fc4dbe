#include "server/workspace/include_lookup.h"

#include <algorithm>

#include "server/platform/disk.h"

namespace polyasm {
namespace {

bool liesIn(const std::string& folder, const std::vector<std::string>& roots) {
  return std::ranges::any_of(
      roots, [&](const std::string& root) { return folder == root || isWithin(folder, root); });
}

}  // namespace

PlaceOnDisk placeOnDisk(const std::string& path) {
  const std::string folder = parentOf(path);
  const std::string real = parentOf(identityOf(path));
  if (real == folder) return {folder};
  return real == identityOf(folder) ? PlaceOnDisk{folder, real} : PlaceOnDisk{real, folder};
}

std::vector<std::string> foldersToSearch(const IncludeOrigin& origin, const IncludeSearch& search) {
  std::vector<std::string> folders;
  for (std::string folder : {origin.place.folder, origin.place.otherFolder}) {
    for (; !folder.empty() && std::ranges::count(folders, folder) == 0;
         folder = search.notAbove ? "" : parentOf(folder))
      folders.push_back(folder);
  }
  if (search.implicit) return folders;

  std::vector<std::string> ownRoots;
  std::vector<std::string> otherRoots;
  for (const std::string& root : origin.roots)
    (liesIn(origin.place.folder, {root}) ? ownRoots : otherRoots).push_back(root);
  std::ranges::sort(ownRoots, std::greater(), &std::string::size);  // The innermost comes first.
  // For a file outside the workspace, no root is nearer than another.
  if (ownRoots.empty()) ownRoots.swap(otherRoots);

  std::vector<std::string> near;
  std::vector<std::string> far;
  for (const std::string& root : origin.importRoots)
    (liesIn(root, otherRoots) && !liesIn(root, ownRoots) ? far : near).push_back(root);
  near.insert(near.end(), ownRoots.begin(), ownRoots.end());
  far.insert(far.end(), otherRoots.begin(), otherRoots.end());
  folders.insert(search.rootsFirst ? folders.begin() : folders.end(), near.begin(), near.end());
  folders.insert(folders.end(), far.begin(), far.end());
  return folders;
}

std::optional<LocatedInclude> locateInclude(const IncludeOrigin& origin,
                                            const IncludeSearch& search, const FileExists& exists) {
  for (const std::string& folder : foldersToSearch(origin, search)) {
    for (const std::string& name : search.names) {
      if (std::string path = joinPath(folder, name); exists(path))
        return LocatedInclude{folder, name, std::move(path)};
    }
  }
  return std::nullopt;
}

}  // namespace polyasm
