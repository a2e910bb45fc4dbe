#include "server/platform/path.h"

#include <algorithm>
#include <utility>

#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

bool startsWithDrive(std::string_view path) {
  return path.size() >= 2 && kLetters.contains(path[0]) && path[1] == ':';
}

/// Empty unless the path starts with a share.
std::string_view hostOf(std::string_view path, PathStyle style) {
  if (style == PathStyle::Posix || !path.starts_with("//")) return {};
  return path.substr(2, path.find('/', 2) - 2);
}

/// Empty for a relative path. If nothing follows a share, its final slash may be missing.
std::string_view rootOf(std::string_view path, PathStyle style) {
  if (const std::string_view host = hostOf(path, style); !host.empty()) {
    const size_t slash = path.find('/', host.size() + 3);
    return slash == std::string_view::npos ? path : path.substr(0, slash + 1);
  }
  if (style == PathStyle::Windows && startsWithDrive(path) && path.substr(2).starts_with('/'))
    return path.substr(0, 3);
  return path.substr(0, path.starts_with('/') ? 1 : 0);
}

std::string withNames(std::string path, const std::vector<std::string_view>& names) {
  for (const std::string_view name : names) {
    if (!path.empty() && !path.ends_with('/')) path += '/';
    path += name;
  }
  return path.empty() ? "." : path;
}

}  // namespace

std::string internalPath(std::string_view spelt, PathStyle style) {
  std::string path(spelt);
  if (style == PathStyle::Posix) return path;
  std::ranges::replace(path, '\\', '/');
  // A drive alone is its working folder, and must not become its root when a name is added.
  if (path.size() == 2 && startsWithDrive(path)) path += '.';
  return withInternalRoot(std::move(path), style);
}

std::string withInternalRoot(std::string spelt, PathStyle style) {
  if (style == PathStyle::Posix) return spelt;
  constexpr std::string_view kVerbatim = "//?/";
  constexpr std::string_view kVerbatimShare = "//?/UNC/";
  if (spelt.starts_with(kVerbatimShare)) spelt.replace(0, kVerbatimShare.size(), "//");
  if (spelt.starts_with(kVerbatim) && startsWithDrive(spelt.substr(kVerbatim.size(), 2)))
    spelt.erase(0, kVerbatim.size());
  // The path of a URI.
  if (spelt.starts_with('/') && startsWithDrive(spelt.substr(1, 2))) {
    spelt.erase(0, 1);
    if (spelt.size() == 2) spelt += '/';
  }
  if (startsWithDrive(spelt)) spelt[0] = toUpper(spelt[0]);
  if (const std::string host = toLower(hostOf(spelt, style)); !host.empty())
    spelt.replace(2, host.size(), host);
  return spelt;
}

bool isAbsolute(std::string_view path, PathStyle style) { return !rootOf(path, style).empty(); }

bool isFullPath(std::string_view path, PathStyle style) {
  return rootOf(path, style).size() > (style == PathStyle::Windows ? 1 : 0);
}

std::string entryPath(std::string_view folder, std::string_view name) {
  std::string path(folder);
  if (!path.empty() && !path.ends_with('/')) path += '/';
  return path += name;
}

std::string resolvePath(std::string_view folder, std::string_view spelt, PathStyle style) {
  std::string path = internalPath(spelt, style);
  if (isFullPath(path, style) || folder.empty()) return path;
  if (path.starts_with('/')) return entryPath(rootOf(folder, style), path.substr(1));
  if (style == PathStyle::Posix || !startsWithDrive(path)) return entryPath(folder, path);
  // `D:x` starts at the working folder of that drive, of which we know only our own.
  const std::string drive = path.substr(0, 2);
  return entryPath(folder.starts_with(drive) ? folder : drive, path.substr(2));
}

std::string resolveOnSameHost(std::string_view folder, std::string_view spelt, PathStyle style) {
  std::string path = resolvePath(folder, spelt, style);
  const std::string_view host = hostOf(path, style);
  return host.empty() || host == hostOf(folder, style) ? path : std::string();
}

std::string normalPath(std::string_view path, PathStyle style) {
  if (path.empty()) return {};
  const std::string_view root = rootOf(path, style);
  std::vector<std::string_view> names;
  for (const std::string_view name : namesOf(path.substr(root.size()))) {
    if (name == ".." && !names.empty() && names.back() != "..") {
      names.pop_back();
    } else if (name != "." && (name != ".." || root.empty())) {
      names.push_back(name);
    }
  }
  return withNames(entryPath(root, ""), names);
}

std::string relativePath(std::string_view path, std::string_view folder, PathStyle style) {
  if (rootOf(path, style) != rootOf(folder, style)) return std::string(path);
  const std::vector<std::string_view> to = namesOf(path);
  const std::vector<std::string_view> from = namesOf(folder);
  const auto [down, up] = std::mismatch(to.begin(), to.end(), from.begin(), from.end());
  std::vector<std::string_view> names(from.end() - up, "..");
  names.insert(names.end(), down, to.end());
  return withNames("", names);
}

std::string parentOf(std::string_view path, PathStyle style) {
  const std::string_view root = rootOf(path, style);
  const std::string_view rest = path.substr(root.size());
  if (rest.empty()) return {};
  const size_t slash = rest.rfind('/');
  const size_t length = slash == std::string_view::npos ? 0 : rest.find_last_not_of('/', slash) + 1;
  return std::string(path.substr(0, root.size() + length));
}

std::string_view fileNameOf(std::string_view path) { return path.substr(path.rfind('/') + 1); }

bool isUsableFileName(std::string_view name, PathStyle style) {
  if (style == PathStyle::Posix || name.empty()) return !name.empty();
  const std::string stem = toLower(name.substr(0, name.find('.')));
  const bool isPort = stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) &&
                      kDigits.contains(stem.back());
  const bool isDevice = isPort || stem == "con" || stem == "prn" || stem == "aux";
  return !isDevice && !name.ends_with('.') && !name.ends_with(' ');
}

std::vector<std::string_view> namesOf(std::string_view path) {
  std::vector<std::string_view> names;
  while (!path.empty()) {
    const std::string_view name = path.substr(0, path.find('/'));
    if (!name.empty()) names.push_back(name);
    path.remove_prefix(std::min(name.size() + 1, path.size()));
  }
  return names;
}

bool isWithin(const std::string& path, const std::string& folder) {
  return path.starts_with(folder.ends_with('/') ? folder : folder + '/');
}

}  // namespace polyasm
