#include "server/workspace/file_summary.h"

#include <algorithm>
#include <filesystem>
#include "analysis/document.h"
#include "analysis/frontend.h"
#include "analysis/ide/document_symbols.h"
#include "lexer/support/ascii.h"
#include "server/workspace/position_map.h"

namespace polyasm {

namespace fs = std::filesystem;

bool FileSummary::mayInclude(const std::string& path) const {
  if (includes.empty()) return false;
  const std::string name = toLower(fs::path(path).filename().string());
  return std::ranges::binary_search(includes, name);
}

FileSummary summarise(const Document& document, ColumnUnit unit) {
  FileSummary summary{&document.dialect()};
  PositionMap positions(document.text(), unit);
  const std::vector<OutlineEntry> entries = outline(document);
  for (const OutlineEntry& entry : entries) {
    summary.symbols.push_back({entry.title, entry.parent ? entries[*entry.parent].title : "",
                               entry.kind, positions.toUnits(entry.name)});
  }
  const std::string extension = fs::path(document.path()).extension().string();
  std::vector<Include> includes = document.frontend().implicitIncludes();
  for (PlacedInclude& each : document.includes()) includes.push_back(std::move(each.include));
  for (const Include& include : includes) {
    for (const std::string& name : document.frontend().searchFor(include, extension).names)
      summary.includes.push_back(toLower(fs::path(name).filename().string()));
  }
  std::ranges::sort(summary.includes);
  return summary;
}

}  // namespace polyasm
