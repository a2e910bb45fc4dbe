#include "server/workspace/symbol_index.h"

#include <algorithm>
#include <exception>
#include <utility>

#include "analysis/document.h"
#include "analysis/ide/document_symbols.h"
#include "server/workspace/index.h"
#include "server/workspace/position_map.h"

namespace polyasm {
namespace {

/// A file of this size is analysed in about 10 ms.
constexpr size_t kLargeFileBytes = size_t{256} << 10U;

}  // namespace

std::vector<IndexedSymbol> symbolsOf(const Document& document, ColumnUnit unit) {
  PositionMap positions(document.text(), unit);
  const std::vector<OutlineEntry> entries = outline(document);
  std::vector<IndexedSymbol> symbols;
  symbols.reserve(entries.size());
  for (const OutlineEntry& entry : entries) {
    symbols.push_back({entry.title, entry.parent ? entries[*entry.parent].title : "", entry.kind,
                       positions.toUnits(entry.name)});
  }
  return symbols;
}

bool SymbolIndex::hasWork(const WorkspaceIndex& index) const {
  return index.isScanning() || plannedAt_ != index.version() || !due_.empty();
}

void SymbolIndex::wantLargeFiles() {
  if (!std::exchange(wantsLargeFiles_, true)) plannedAt_ = 0;
}

void SymbolIndex::plan(const WorkspaceIndex& index) {
  plannedAt_ = index.version();
  std::vector<std::string> sources = index.sources();
  isCut_ = sources.size() > kMaxFilesWithSymbols;
  if (isCut_) sources.resize(kMaxFilesWithSymbols);
  std::erase_if(files_,
                [&](const auto& each) { return !std::ranges::binary_search(sources, each.first); });
  due_.assign(sources.rbegin(), sources.rend());
  std::erase_if(due_, [&](const std::string& path) {
    const IndexedFile& file = *index.files().find(path);
    const auto known = files_.find(path);
    return (known != files_.end() && known->second.version == file.version) ||
           index.files().isOpen(file) || (file.stamp.size > kLargeFileBytes && !wantsLargeFiles_);
  });
}

bool SymbolIndex::step(const WorkspaceIndex& index, ColumnUnit unit) {
  if (index.isScanning()) return false;
  if (plannedAt_ != index.version()) plan(index);
  if (due_.empty()) return false;
  const std::string path = std::move(due_.back());
  due_.pop_back();
  const IndexedFile& file = *index.files().find(path);
  FileSymbols& entry = files_[path] = {file.version};
  if (file.stamp.size > kMaxBytesWithSymbols) return true;
  try {
    Document document(*file.dialect, readText(path), file.flavour, path, *file.mnemonics);
    document.analyse();
    entry.symbols = symbolsOf(document, unit);
  } catch (const std::exception&) {
    return true;  // What cannot be read has no symbols.
  }
  return true;
}

}  // namespace polyasm
