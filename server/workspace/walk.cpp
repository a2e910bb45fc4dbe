#include "server/workspace/walk.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <utility>
#include <vector>

#include "server/configuration/configuration.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

namespace fs = std::filesystem;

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
    filter.folder_ /= name;
    if (!gitignore_) return filter;
    filter.gitignore_ = gitignore_->below(name);
    filter.configurationFile_ = configuration_.fileIn(filter.folder_.string());
    return filter;
  }

  std::optional<SkipReason> skipReason(const fs::directory_entry& entry) const {
    using Kind = SkipReason::Kind;
    const std::string name = entry.path().filename().string();
    const std::string path = (folder_ / name).string();
    std::error_code meansNo;
    const bool isFolder = entry.is_directory(meansNo);
    if (name.starts_with('.')) return SkipReason{Kind::Hidden, path};
    if (name == "node_modules") return SkipReason{Kind::NodeModules, path};
    if (isFolder && entry.is_symlink(meansNo)) return SkipReason{Kind::LinkToFolder, path};
    if (!gitignore_) return std::nullopt;
    if (auto pattern = gitignore_->ignoring(name, isFolder))
      return SkipReason{Kind::Ignored, path, std::move(*pattern)};
    if (auto pattern = excluding(path, isFolder))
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
  fs::path folder_;
  /// Both are empty if the walk honours no ignores.
  std::optional<GitignoreRules> gitignore_;
  std::shared_ptr<const ConfigurationFile> configurationFile_;
};

std::vector<fs::directory_entry> sortedEntriesOf(const std::string& folder) {
  std::error_code error;
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error))
    entries.push_back(*each);
  if (error) throw std::runtime_error(fmt::format("cannot read {}: {}", folder, error.message()));
  // All have the same folder, so this is the order of their names.
  std::ranges::sort(entries, {}, [](const fs::directory_entry& entry) -> const std::string& {
    return entry.path().native();
  });
  return entries;
}

}  // namespace

struct FolderWalk::Level {
  std::vector<fs::directory_entry> entries;
  FolderFilter filter;
  size_t done = 0;
};

// A folder whose ignore file cannot be read is not walked, as nobody knows what to leave alone.

FolderWalk::FolderWalk(const std::string& folder, Configuration& configuration,
                       const WalkOptions& options) {
  try {
    levels_.push_back({sortedEntriesOf(folder), FolderFilter(folder, configuration, options)});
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
    const fs::directory_entry& entry = level.entries[level.done++];
    if (level.filter.skipReason(entry)) continue;
    std::string path = entry.path().string();
    std::error_code meansNo;
    if (entry.is_regular_file(meansNo)) return WalkedPath{std::move(path)};
    if (!entry.is_directory(meansNo)) continue;
    try {
      levels_.push_back({sortedEntriesOf(path), level.filter.below(std::string(fileNameOf(path)))});
    } catch (const std::runtime_error& error) {
      return WalkedPath{std::move(path), error.what()};
    }
  }
  return std::exchange(failed_, std::nullopt);
}

std::optional<SkipReason> skipReasonFor(const std::string& file, const std::string& folder,
                                        Configuration& configuration, const WalkOptions& options) {
  std::optional<FolderFilter> filter(std::in_place, folder, configuration, options);
  fs::path path = folder;
  for (const fs::path& name : fs::path(file).lexically_relative(folder)) {
    path /= name;
    if (auto reason = filter->skipReason(fs::directory_entry(path))) return reason;
    if (path != file) filter.emplace(filter->below(name.string()));
  }
  return std::nullopt;
}

}  // namespace polyasm
