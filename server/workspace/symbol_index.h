// The symbols of the workspace's source files, as they lie on disk.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "analysis/names/outline_item.h"
#include "lexer/text/position.h"
#include "protocol/lsp/basic.h"

namespace polyasm {

class Document;
class WorkspaceIndex;

inline constexpr size_t kMaxFilesWithSymbols = 10'000;
inline constexpr size_t kMaxBytesWithSymbols = size_t{16} << 20U;

struct IndexedSymbol {
  std::string name;
  std::string container;
  SymbolKind kind = SymbolKind::Label;
  lsp::Range range;
};

std::vector<IndexedSymbol> symbolsOf(const Document& document, ColumnUnit unit);

/// Follows a `WorkspaceIndex`, one file at a time.
class SymbolIndex {
 public:
  struct FileSymbols {
    uint64_t version = 0;
    std::vector<IndexedSymbol> symbols;
  };

  /// Reads one file that has changed. Returns false if there was nothing to do.
  bool step(const WorkspaceIndex& index, ColumnUnit unit);
  /// Reading a large file would hold up the editor, so those are left until somebody asks.
  void wantLargeFiles();

  /// By path.
  const std::map<std::string, FileSymbols>& files() const { return files_; }
  bool hasWork(const WorkspaceIndex& index) const;
  /// Whether `kMaxFilesWithSymbols` left files out.
  bool isCut() const { return isCut_; }

 private:
  void plan(const WorkspaceIndex& index);

  std::map<std::string, FileSymbols> files_;
  /// The last is read first.
  std::vector<std::string> due_;
  uint64_t plannedAt_ = 0;
  bool wantsLargeFiles_ = false;
  bool isCut_ = false;
};

}  // namespace polyasm
