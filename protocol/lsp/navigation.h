// Finding places: references, symbols, calls, links, folds and selections.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "protocol/lsp/basic.h"

namespace polyasm::lsp {

struct ReferenceParams : TextDocumentPositionParams {
  bool includeDeclaration = true;
};
void from_json(const Json& json, ReferenceParams& params);

enum class DocumentHighlightKind : uint8_t { Text = 1, Read, Write };

struct DocumentHighlight {
  Range range;
  DocumentHighlightKind kind = DocumentHighlightKind::Text;
};
void to_json(Json& json, const DocumentHighlight& highlight);

/// Only kinds that every client knows.
enum class SymbolKind : uint8_t {
  Module = 2,
  Namespace = 3,
  Class = 5,
  Method = 6,
  Function = 12,
  Variable = 13,
  Constant = 14
};

struct DocumentSymbol {
  std::string name;
  SymbolKind kind = SymbolKind::Function;
  Range range;
  Range selectionRange;
  std::vector<DocumentSymbol> children;
};
std::string toJsonText(const DocumentSymbol& symbol);

struct SymbolInformation {
  std::string name;
  SymbolKind kind = SymbolKind::Function;
  Location location;
  std::string containerName;
};
std::string toJsonText(const SymbolInformation& symbol);

struct WorkspaceSymbolParams {
  std::string query;
};
void from_json(const Json& json, WorkspaceSymbolParams& params);

struct CallHierarchyItem {
  std::string name;
  SymbolKind kind = SymbolKind::Function;
  Uri uri;
  Range range;
  Range selectionRange;
};
void to_json(Json& json, const CallHierarchyItem& item);

/// Keeps only the members of the item that are needed to find it again.
struct CallHierarchyCallsParams {
  Uri uri;
  Range selectionRange;
};
void from_json(const Json& json, CallHierarchyCallsParams& params);

struct CallHierarchyCall {
  bool incoming = true;
  CallHierarchyItem other;
  std::vector<Range> fromRanges;
};
void to_json(Json& json, const CallHierarchyCall& call);

struct DocumentLink {
  Range range;
  Uri target;
};
void to_json(Json& json, const DocumentLink& link);

struct FoldingRange {
  uint32_t startLine = 0;
  uint32_t endLine = 0;
  /// Left out if empty.
  std::string_view kind;
};
std::string toJsonText(const FoldingRange& range);

struct SelectionRangeParams {
  TextDocumentIdentifier textDocument;
  std::vector<Position> positions;
};
void from_json(const Json& json, SelectionRangeParams& params);

/// At least one range. Each is the parent of the one before.
struct SelectionRange {
  std::vector<Range> ranges;
};
void to_json(Json& json, const SelectionRange& selection);

}  // namespace polyasm::lsp
