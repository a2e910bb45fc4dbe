// What the index keeps of a file.
#pragma once

#include <string>
#include <vector>
#include "analysis/names/outline_item.h"
#include "lexer/text/position.h"
#include "protocol/lsp/basic.h"
#include "server/platform/disk.h"

namespace polyasm {

class Document;
struct Dialect;

struct SummarySymbol {
  std::string name;
  std::string container;
  SymbolKind kind = SymbolKind::Label;
  lsp::Range range;
};

struct FileSummary {
  /// Null if the file is none of ours.
  const Dialect* dialect = nullptr;
  FileStamp stamp;
  std::vector<SummarySymbol> symbols;
  /// The file names that its includes may stand for, without folders, in lower case and sorted.
  std::vector<std::string> includes;

  /// May be wrong when it says yes.
  bool mayInclude(const std::string& path) const;
};

FileSummary summarise(const Document& document, ColumnUnit unit);

}  // namespace polyasm
