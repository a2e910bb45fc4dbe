#include "server/workspace/walk.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "server/configuration/configuration.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

/// A glob such as `vendor/**` matches a folder too, as it matches all that is in it.
bool matchesFolder(const Glob& glob, const std::string& folder, const std::string& base) {
  return glob.matches(folder, base) || glob.matches(folder + '/', base);
}

/// Decides which entries of one folder a walk passes over.
class FolderFilter {
 public:
  /// For the folder where the walk starts. Throws as `GitignoreRules` does.
  FolderFilter(const std::string& folder, Configuration& configuration, const WalkOptions& options)
      : configuration_(configuration), start_(absolutePath(folder)), folder_(start_) {
    if (!options.honoursIgnores) return;
    gitignore_ = GitignoreRules::startingAt(folder, options.fallbackRoot);
    configurationFile_ = configuration_.fileIn(start_);
  }

  FolderFilter below(const std::string& name) const {
    FolderFilter filter = *this;
    filter.folder_ = entryPath(folder_, name);
    if (!gitignore_) return filter;
    filter.gitignore_ = gitignore_->below(name);
    filter.configurationFile_ = configuration_.fileIn(filter.folder_);
    return filter;
  }

  std::optional<SkipReason> skipReason(const FolderEntry& entry) const {
    using Kind = SkipReason::Kind;
    const std::string& name = entry.name;
    const std::string path = entryPath(folder_, name);
    if (name.starts_with('.')) return SkipReason{Kind::Hidden, path};
    if (name == "node_modules") return SkipReason{Kind::NodeModules, path};
    if (entry.isFolder && entry.isLink) return SkipReason{Kind::LinkToFolder, path};
    if (!gitignore_) return std::nullopt;
    if (auto pattern = gitignore_->ignoring(name, entry.isFolder))
      return SkipReason{Kind::Ignored, path, std::move(*pattern)};
    if (auto pattern = excluding(path, entry.isFolder))
      return SkipReason{Kind::Excluded, path, std::move(*pattern)};
    return std::nullopt;
  }

 private:
  std::optional<MatchedPattern> excluding(const std::string& path, bool isFolder) const {
    if (const auto& file = configurationFile_) {
      for (const ExcludeRule& rule : file->layer.exclude) {
        if (excludes(rule.glob, parentOf(file->path), path, isFolder))
          return MatchedPattern{file->path, rule.line + 1, rule.text};
      }
    }
    for (const ExcludeRule& rule : configuration_.editor.layer.exclude) {
      for (const std::string& base : configuration_.editor.folders) {
        if (excludes(rule.glob, base, path, isFolder)) return MatchedPattern{.text = rule.text};
      }
    }
    return std::nullopt;
  }

  /// `base` is the folder where the glob starts.
  bool excludes(const Glob& glob, const std::string& base, const std::string& path,
                bool isFolder) const {
    if (!(isFolder ? matchesFolder(glob, path, base) : glob.matches(path, base))) return false;
    // The walk's own folder was asked for, so a glob that excludes it does not count.
    for (std::string above = start_; above.size() > base.size(); above = parentOf(above)) {
      if (matchesFolder(glob, above, base)) return false;
    }
    return true;
  }

  Configuration& configuration_;
  std::string start_;
  std::string folder_;
  /// Both are empty if the walk honours no ignores.
  std::optional<GitignoreRules> gitignore_;
  std::shared_ptr<const ConfigurationFile> configurationFile_;
};

std::vector<FolderEntry> sortedEntriesOf(const std::string& folder) {
  try {
    std::vector<FolderEntry> entries = listFolder(folder);
    std::ranges::sort(entries, {}, &FolderEntry::name);
    return entries;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot read {}: {}", folder, error.what()));
  }
}

}  // namespace

struct FolderWalk::Level {
  /// As the walk was asked to spell it.
  std::string folder;
  std::vector<FolderEntry> entries;
  FolderFilter filter;
  size_t done = 0;
};

// A folder whose ignore file cannot be read is not walked, as nobody knows what to leave alone.

FolderWalk::FolderWalk(const std::string& folder, Configuration& configuration,
                       const WalkOptions& options) {
  try {
    levels_.push_back(
        {folder, sortedEntriesOf(folder), FolderFilter(folder, configuration, options)});
  } catch (const std::runtime_error& error) {
    failed_ = {folder, error.what()};
  }
}

FolderWalk::~FolderWalk() = default;

std::optional<WalkedPath> FolderWalk::next() {
  while (!levels_.empty()) {
    Level& level = levels_.back();
    if (level.done == level.entries.size()) {
      levels_.pop_back();
      continue;
    }
    const FolderEntry& entry = level.entries[level.done++];
    if (level.filter.skipReason(entry)) continue;
    std::string path = entryPath(level.folder, entry.name);
    if (entry.isRegularFile) return WalkedPath{std::move(path)};
    if (!entry.isFolder) continue;
    try {
      levels_.push_back({path, sortedEntriesOf(path), level.filter.below(entry.name)});
    } catch (const std::runtime_error& error) {
      return WalkedPath{std::move(path), error.what()};
    }
  }
  return std::exchange(failed_, std::nullopt);
}

std::optional<SkipReason> skipReasonFor(const std::string& file, const std::string& folder,
                                        Configuration& configuration, const WalkOptions& options) {
  std::optional<FolderFilter> filter(std::in_place, folder, configuration, options);
  std::string path = folder;
  const std::string way = relativePath(file, folder);
  for (const std::string_view name : namesOf(way)) {
    path = entryPath(path, name);
    const FolderEntry entry{
        .name = std::string(name), .isFolder = isFolder(path), .isLink = isLink(path)};
    if (auto reason = filter->skipReason(entry)) return reason;
    if (path != file) filter.emplace(filter->below(entry.name));
  }
  return std::nullopt;
}

}  // namespace polyasm
