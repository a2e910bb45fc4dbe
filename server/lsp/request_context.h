// The document that a request is about, and conversions between its positions and the protocol's.
#pragma once

#include <map>
#include <memory>
#include <span>
#include <vector>
#include "analysis/diagnostics/diagnostic.h"
#include "analysis/names/outline_item.h"
#include "protocol/lsp/edits.h"
#include "protocol/lsp/navigation.h"
#include "server/lsp/session.h"
#include "server/workspace/position_map.h"

namespace polyasm {

/// Lives for one request.
class RequestContext {
 public:
  enum class Extent : uint8_t {
    /// The open files, and those that they need.
    Open,
    /// Also the workspace's other files that include any of those. The document need not be open.
    Workspace,
  };

  RequestContext(Session& session, const Uri& uri, Extent extent = Extent::Open);

  /// False if there is no such document, or it is none of ours. Nothing else may then be asked.
  explicit operator bool() const { return document_ != nullptr; }
  const Document& operator*() const { return *document_; }
  const Document* operator->() const { return document_; }
  /// The document must be open.
  const Settings& settings() const { return session_.find(uri_)->file->settings(); }
  /// Whether indexing is still going on, so that files which use this one may be missing.
  bool mayLackUsers() const { return mayLackUsers_; }

  Position toBytes(lsp::Position position) { return positionsIn(*document_).toBytes(position); }
  Range toBytes(const lsp::Range& range) { return positionsIn(*document_).toBytes(range); }
  lsp::Range toUnits(Range range) { return positionsIn(*document_).toUnits(range); }

  // These serve any document of the same program.

  PositionMap& positionsIn(const Document& document);
  Uri uriOf(const Document& document) const;
  lsp::Location locate(const Document& document, Range range);
  std::vector<lsp::TextEdit> toLsp(const Document& document, std::span<const TextEdit> edits);

 private:
  void reachWorkspace();

  Session& session_;
  const Uri& uri_;
  const Document* document_;
  bool mayLackUsers_ = false;
  /// For `Extent::Workspace`. It holds copies, because adding includers to the session's own
  /// workspace could change the diagnostics of the open files.
  std::unique_ptr<Workspace> wider_;
  std::map<const Document*, PositionMap> positions_;
};

lsp::SymbolKind toLspKind(SymbolKind kind);

}  // namespace polyasm
