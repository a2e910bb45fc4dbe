#include "server/workspace/includer_scan.h"

#include <algorithm>
#include <filesystem>

#include "lexer/support/ascii.h"
#include "server/configuration/configuration_file.h"
#include "server/platform/disk.h"

namespace polyasm {
namespace {

namespace fs = std::filesystem;

std::string linesWith(const std::vector<std::string_view>& words, const std::string& text) {
  std::string lines;
  for (const std::string_view word : words) {
    for (size_t at = text.find(word); at != std::string::npos; at = text.find(word, at)) {
      const size_t begin = text.rfind('\n', at) + 1;
      at = std::min(text.find('\n', at), text.size());
      lines.append(text, begin, at - begin) += '\n';
    }
  }
  return lines;
}

bool isProjectRoot(const fs::path& folder) {
  std::error_code meansNo;
  return fs::exists(folder / ".git", meansNo) || fs::exists(folder / kConfigurationName, meansNo);
}

}  // namespace

const std::vector<IncluderScan::Includer>& IncluderScan::scan(const std::string& folder,
                                                              const std::string& extension,
                                                              const Dialect& dialect) {
  const auto [entry, fresh] = folders_.try_emplace({folder, extension});
  std::error_code error;
  if (!fresh) return entry->second;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    const std::string path = each->path().string();
    const std::string theirs = toLower(each->path().extension().string());
    const bool fits = theirs == extension || std::ranges::count(dialect.extensions, theirs) > 0;
    if (!fits || !isRegularFile(path) || stampOf(path).size > kMaxIncluderBytes) continue;
    try {
      std::string lines = linesWith(dialect.includerWords, toLower(readText(path)));
      if (!lines.empty()) entry->second.push_back({path, std::move(lines)});
    } catch (const std::exception&) {
      continue;  // What cannot be read includes nothing.
    }
  }
  return entry->second;
}

std::vector<std::string> IncluderScan::candidatesFor(const std::string& path,
                                                     const Dialect& dialect) {
  std::vector<std::string> found;
  if (dialect.includerWords.empty()) return found;
  const std::string stem = toLower(fs::path(path).stem().string());
  const std::string extension = toLower(fs::path(path).extension().string());
  std::string folder = parentOf(path);
  for (int level = 0; level <= kIncluderLevels && !folder.empty(); ++level) {
    for (const Includer& each : scan(folder, extension, dialect)) {
      if (each.path != path && each.lines.find(stem) != std::string::npos)
        found.push_back(each.path);
    }
    folder = isProjectRoot(folder) ? "" : parentOf(folder);
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace polyasm
