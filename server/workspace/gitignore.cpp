#include "server/workspace/gitignore.h"

#include <fmt/core.h>

#include <span>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "server/platform/disk.h"
#include "server/platform/read_file.h"

namespace polyasm {
namespace {

bool isRepositoryRoot(const std::string& folder) { return isPresent(entryPath(folder, ".git")); }

/// Without their line ends and a byte-order mark; none if there is no such regular file.
std::vector<std::string> readLines(const std::string& path) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (!isRegularFile(path)) return {};
  std::string bytes;
  try {
    bytes = readRegularFile(path, kMaxGitignoreBytes + 1);
    if (bytes.size() > kMaxGitignoreBytes)
      throw std::runtime_error(fmt::format("it is larger than {} MiB", kMaxGitignoreBytes >> 20U));
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format("cannot read {}: {}", path, error.what()));
  }
  if (bytes.starts_with(kByteOrderMark)) bytes.erase(0, kByteOrderMark.size());
  std::istringstream stream(bytes);
  std::vector<std::string> lines;
  for (std::string line; std::getline(stream, line);) {
    if (line.ends_with('\r')) line.pop_back();
    lines.push_back(std::move(line));
  }
  return lines;
}

/// In a submodule or a linked worktree, `.git` is a file that names the real folder. A worktree's
/// folder in turn names the one that all worktrees share, which holds `info/exclude`.
std::string commonGitFolder(const std::string& root) {
  constexpr std::string_view kLink = "gitdir: ";
  std::string folder = entryPath(root, ".git");
  if (const auto lines = readLines(folder); !lines.empty() && lines[0].starts_with(kLink))
    folder = resolveOnSameHost(root, lines[0].substr(kLink.size()));
  if (folder.empty()) return {};
  if (const auto lines = readLines(entryPath(folder, "commondir")); !lines.empty())
    folder = resolveOnSameHost(folder, lines[0]);
  return identityOf(folder);
}

}  // namespace

std::string repositoryRootOf(const std::string& folder) {
  for (std::string each = folder; !each.empty(); each = parentOf(each)) {
    if (isRepositoryRoot(each)) return each;
  }
  return {};
}

GitignoreRules::GitignoreRules(std::string root) : folder_(std::move(root)) {
  const std::string git = isRepositoryRoot(folder_) ? commonGitFolder(folder_) : "";
  if (!git.empty()) addFile(entryPath(git, "info/exclude"));
  addGitignore();
}

GitignoreRules GitignoreRules::startingAt(const std::string& folder,
                                          const std::string& fallbackRoot) {
  // Git sees the real path, without symbolic links.
  const std::string real = absolutePath(identityOf(folder));
  std::string root = repositoryRootOf(real);
  if (root.empty()) {
    root = identityOf(fallbackRoot);
    if (root.empty() || !isWithin(real, root)) root = real;
  }
  GitignoreRules rules(root);
  for (const std::string_view each : namesOf(std::string_view(real).substr(root.size()))) {
    const std::string name(each);
    if (rules.ignoring(name, true)) rules.dropPatternsIgnoring(name);
    rules = rules.below(name);
  }
  return rules;
}

GitignoreRules GitignoreRules::below(const std::string& name) const {
  std::string folder = entryPath(folder_, name);
  if (isRepositoryRoot(folder)) return GitignoreRules(std::move(folder));
  GitignoreRules rules = *this;
  rules.folder_ = std::move(folder);
  rules.names_.push_back(name);
  rules.addGitignore();
  return rules;
}

std::optional<MatchedPattern> GitignoreRules::ignoring(const std::string& name,
                                                       bool isFolder) const {
  if (files_.empty()) return std::nullopt;
  std::vector<std::string> path = names_;
  path.push_back(name);
  // The last pattern that matches decides.
  for (size_t index = files_.size(); index-- > 0;) {
    const IgnoreFile& file = *files_[index];
    for (auto line = file.lines.rbegin(); line != file.lines.rend(); ++line) {
      if (!line->pattern.matches(std::span(path).subspan(file.depth), isFolder)) continue;
      if (line->pattern.isNegated()) return std::nullopt;
      return MatchedPattern{file.path, line->number, line->pattern.text()};
    }
  }
  return std::nullopt;
}

void GitignoreRules::addGitignore() {
  const std::string path = entryPath(folder_, ".gitignore");
  if (!isLink(path)) addFile(path);  // Git does not follow such a link either.
}

void GitignoreRules::addFile(const std::string& path) {
  IgnoreFile file{path, names_.size()};
  uint32_t number = 0;
  for (const std::string& line : readLines(path)) {
    ++number;
    if (auto pattern = GitignorePattern::parse(line))
      file.lines.push_back({std::move(*pattern), number});
  }
  if (!file.lines.empty()) files_.push_back(std::make_shared<IgnoreFile>(std::move(file)));
}

void GitignoreRules::dropPatternsIgnoring(const std::string& subfolder) {
  std::vector<std::string> path = names_;
  path.push_back(subfolder);
  for (std::shared_ptr<const IgnoreFile>& file : files_) {
    auto kept = std::make_shared<IgnoreFile>(*file);
    std::erase_if(kept->lines, [&](const Line& line) {
      return !line.pattern.isNegated() &&
             line.pattern.matches(std::span(path).subspan(kept->depth), true);
    });
    file = std::move(kept);
  }
}

}  // namespace polyasm
