#include "server/configuration/configuration.h"

#include <algorithm>

namespace polyasm {
namespace {

/// The first rule that matches from any of the folders.
DeclaredDialect declaredFor(const std::string& path, const Layer& layer,
                            const std::vector<std::string>& folders) {
  if (path.empty() || isConfigurationFile(path)) return {};
  for (const FileRule& rule : layer.files) {
    const auto matchesFrom = [&](const std::string& folder) {
      return rule.glob.matches(path, folder);
    };
    if (std::ranges::any_of(folders, matchesFrom)) return rule.declared;
  }
  return {};
}

/// Lays the layer over the settings.
void overlay(const Layer& layer, const std::vector<std::string>& folders, Settings& settings) {
  if (layer.format.indent) settings.format.indent = layer.format.indent;
  if (layer.format.tabs.has_value()) settings.format.tabs = layer.format.tabs;
  for (const auto& [hint, shown] : layer.inlayHints) settings.inlayHints.*hint = shown;
  settings.codeLens.references = layer.referenceLenses.value_or(settings.codeLens.references);
  for (const auto& [code, severity] : layer.severities) settings.severities[code] = severity;
  for (const auto& [word, instruction] : layer.mnemonics) settings.mnemonics[word] = instruction;
  std::vector<std::string> roots;
  const auto addRoot = [&](const std::string& folder, const std::string& root) {
    const std::string path = resolveOnSameHost(folder, root);
    if (!path.empty()) roots.push_back(absolutePath(path));
  };
  for (const std::string& root : layer.importRoots) {
    if (isAbsolute(internalPath(root))) {
      addRoot(folders.empty() ? "" : folders.front(), root);
      continue;
    }
    for (const std::string& folder : folders) addRoot(folder, root);
  }
  settings.importRoots.insert(settings.importRoots.begin(), roots.begin(), roots.end());
}

}  // namespace

DialectClues FileConfiguration::addedTo(DialectClues clues) const {
  clues.configurationFile = byFile;
  clues.editorSettings = byEditor;
  return clues;
}

FileConfiguration Configuration::of(const std::string& path) {
  FileConfiguration found;
  const bool inWorkspace = std::ranges::any_of(
      editor.folders, [&](const std::string& folder) { return isWithin(path, folder); });
  found.byEditor =
      declaredFor(path, editor.layer, inWorkspace ? editor.folders : std::vector<std::string>(1));
  overlay(editor.layer, editor.folders, found.settings);
  if (const auto file = fileFor(path)) {
    const std::vector<std::string> folders{parentOf(file->path)};
    found.file = file->path;
    found.byFile = declaredFor(path, file->layer, folders);
    overlay(file->layer, folders, found.settings);
  }
  return found;
}

std::shared_ptr<const ConfigurationFile> Configuration::fileFor(const std::string& path) {
  return fileIn(parentOf(path));
}

std::shared_ptr<const ConfigurationFile> Configuration::fileIn(std::string folder) {
  for (; !folder.empty(); folder = parentOf(folder)) {
    const auto [entry, fresh] = candidates_.try_emplace(entryPath(folder, kConfigurationName));
    auto& [name, candidate] = *entry;
    if (fresh) {
      candidate.stamp = stampOf(name);
      if (isRegularFile(name)) candidate.file = std::make_shared<ConfigurationFile>(name);
    }
    if (candidate.file) return candidate.file;
  }
  return nullptr;
}

std::vector<std::shared_ptr<const ConfigurationFile>> Configuration::files() const {
  std::vector<std::shared_ptr<const ConfigurationFile>> found;
  for (const auto& [path, candidate] : candidates_) {
    if (candidate.file) found.push_back(candidate.file);
  }
  return found;
}

bool Configuration::isStale() const {
  return std::ranges::any_of(candidates_, [](const auto& entry) {
    return !entry.second.stamp.stillHolds(stampOf(entry.first));
  });
}

}  // namespace polyasm
