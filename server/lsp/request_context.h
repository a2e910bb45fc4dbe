// The document that a request is about, and conversions between its positions and the protocol's.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "analysis/names/outline_item.h"
#include "protocol/lsp/navigation.h"
#include "server/lsp/session.h"
#include "server/workspace/position_map.h"

namespace polyasm {

/// Lives for one request.
class RequestContext {
 public:
  /// How hard it is tried to find all the files that belong with the document.
  enum class Search : uint8_t {
    /// Takes the files as they are known.
    None,
    /// Waits for the index, and brings in every includer. The document need not be open.
    Complete,
    /// Like that, and does not rely on the client to have reported a change on disk yet.
    Verified,
  };

  RequestContext(Session& session, const Uri& uri, Search search = Search::None);

  /// False if there is no such document, or it is none of ours. Nothing else may then be asked.
  explicit operator bool() const { return document_ != nullptr; }
  const Document& operator*() const { return *document_; }
  const Document* operator->() const { return document_; }
  const Workspace& workspace() const { return *workspace_; }
  const File& file() const { return *file_; }
  const Settings& settings() const { return file_->settings(); }

  Position toBytes(lsp::Position position) { return positionsIn(*document_).toBytes(position); }
  Range toBytes(const lsp::Range& range) { return positionsIn(*document_).toBytes(range); }
  lsp::Range toUnits(Range range) { return positionsIn(*document_).toUnits(range); }

  // These serve any document of the same program.

  PositionMap& positionsIn(const Document& document);
  Uri uriOf(const Document& document) const;
  lsp::Location locate(const Document& document, Range range);

 private:
  void findAllFiles(Search search);

  Session& session_;
  const Uri& uri_;
  /// For a document that belongs with no open one.
  std::unique_ptr<Workspace> side_;
  Workspace* workspace_;
  std::optional<AllIncluders> allIncluders_;
  const File* file_ = nullptr;
  const Document* document_ = nullptr;
  std::map<const Document*, PositionMap> positions_;
};

lsp::SymbolKind toLspKind(SymbolKind kind);

}  // namespace polyasm
