#include "server/workspace/include_paths.h"

#include <algorithm>
#include <map>

#include "analysis/ide/include_spelling.h"
#include "lexer/support/unicode.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

bool mayBeSource(std::string_view name, const Document& includer) {
  const std::string extension = toLower(dottedExtensionOf(name));
  const Dialect& dialect = includer.dialect();
  return extension == dottedExtensionOf(includer.path()) ||
         std::ranges::count(dialect.extensions, extension) > 0 ||
         std::ranges::count(dialect.sharedExtensions, extension) > 0;
}

bool isWorthListing(const std::string& folder, const IncludeOrigin& origin) {
  return !isWithin(origin.place.folder, folder) || folder == origin.place.folder ||
         std::ranges::count(origin.importRoots, folder) > 0 ||
         std::ranges::any_of(origin.roots, [&](const std::string& root) {
           return folder == root || isWithin(folder, root);
         });
}

/// Finds files whatever the letter case of their paths, and reads each folder once.
class CaselessFinder {
 public:
  /// The relative path as it is on disk; empty if there is no such file.
  std::string find(const std::string& folder, std::string_view path) {
    std::string found;
    while (!path.empty()) {
      const std::string part(path.substr(0, path.find('/')));
      path.remove_prefix(std::min(part.size() + 1, path.size()));
      const auto& names = namesIn(joinPath(folder, found));
      const auto name = names.find(foldCase(part));
      if (name == names.end() && part != "." && part != "..") return {};
      found.append(name == names.end() ? part : name->second).append(path.empty() ? "" : "/");
    }
    return isRegularFile(joinPath(folder, found)) ? found : "";
  }

 private:
  const std::map<std::string, std::string>& namesIn(const std::string& folder) {
    const auto [known, fresh] = folders_.try_emplace(folder);
    if (!fresh) return known->second;
    for (FolderEntry& entry : entriesOf(folder)) {
      std::string& name = known->second[foldCase(entry.name)];
      if (name < entry.name) name = std::move(entry.name);
    }
    return known->second;
  }

  /// For each folder, its entries by their names in lower case.
  std::map<std::string, std::map<std::string, std::string>> folders_;
};

}  // namespace

std::vector<PathCompletion> completeIncludePath(const Document& document, const TypedInclude& typed,
                                                const IncludeOrigin& origin) {
  std::map<std::string, bool> found;
  for (const std::string& base : foldersToSearch(origin, searchFor(document, typed.written))) {
    if (!isWorthListing(base, origin)) continue;
    const std::string folder = joinPath(base, typed.folder);
    const auto leadsToFile = [&](const std::string& text) {
      const Include whole(typed.written.spelling + text, typed.written.kind);
      return std::ranges::any_of(searchFor(document, whole).names, [&](const std::string& name) {
        const std::string path = joinPath(base, name);
        return isWithin(path, folder) && path != document.path() && isRegularFile(path);
      });
    };
    for (const FolderEntry& entry : entriesOf(folder)) {
      if (entry.name.starts_with('.') || !(entry.isFolder || mayBeSource(entry.name, document)))
        continue;
      // A bare word, or a module's prefix, cannot have a blank.
      if (typed.omitsExtension && entry.name.find(' ') != std::string::npos) continue;
      if (entry.isFolder) found[entry.name + typed.separator] = true;
      // A folder may be a module, too.
      std::string text = entry.name;
      if (typed.omitsExtension && !entry.isFolder)
        text.resize(text.size() - dottedExtensionOf(text).size());
      if (leadsToFile(text)) found[text] = false;
    }
  }
  std::vector<PathCompletion> completions;
  completions.reserve(found.size());
  for (const auto& [text, isFolder] : found) completions.push_back({text, isFolder});
  return completions;
}

std::string spellingInRightCase(const Document& document, const Include& include,
                                const IncludeOrigin& origin) {
  const IncludeSearch search = searchFor(document, include);
  CaselessFinder finder;
  for (const std::string& folder : foldersToSearch(origin, search)) {
    for (const std::string& name : search.names) {
      // The search may have put a folder such as `lib/` before what is written.
      for (std::string path = finder.find(folder, name); !path.empty();
           path.erase(0, std::min(path.find('/'), path.size() - 1) + 1)) {
        for (const std::string& spelling : spellingsFor(document, include, path)) {
          if (spelling != include.spelling && foldCase(spelling) == foldCase(include.spelling))
            return spelling;
        }
      }
    }
  }
  return {};
}

}  // namespace polyasm
