#include "server/lsp/request_context.h"

#include <string>

#include "analysis/document.h"

namespace polyasm {

RequestContext::RequestContext(Session& session, const Uri& uri, Search search)
    : session_(session), uri_(uri), workspace_(&session.workspace) {
  const OpenDocument* open = session.find(uri);
  file_ = open != nullptr ? open->file : nullptr;
  document_ = session.analysed(uri);
  const bool hasIncludes = document_ != nullptr && document_->dialect().hasIncludes();
  if (search != Search::None && (hasIncludes || (open == nullptr && namesFile(uri))))
    findAllFiles(search);
}

void RequestContext::findAllFiles(Search search) {
  if (search == Search::Verified) {
    session_.disk.synchronise();
  } else {
    session_.disk.catchUp();
  }
  const std::string path = pathOf(uri_);
  if (file_ == nullptr) file_ = workspace_->files().find(path);
  if (file_ == nullptr) {
    if (!isRegularFile(path)) return;
    side_ = session_.makeSideWorkspace();
    workspace_ = side_.get();
    file_ = &side_->openFromDisk(path);
    side_->update();
  }
  if (workspace_->program().lacksIncluders()) {
    allIncluders_.emplace(*workspace_);
    workspace_->update();
  }
  document_ = file_->source.document();
}

PositionMap& RequestContext::positionsIn(const Document& document) {
  return positions_.try_emplace(&document, document.text(), session_.columnUnit).first->second;
}

Uri RequestContext::uriOf(const Document& document) const {
  return &document == document_ ? uri_ : session_.uriOf(document);
}

lsp::Location RequestContext::locate(const Document& document, Range range) {
  return {uriOf(document), positionsIn(document).toUnits(range)};
}

lsp::SymbolKind toLspKind(SymbolKind kind) {
  switch (kind) {
    case SymbolKind::Section: return lsp::SymbolKind::Module;
    case SymbolKind::Scope: return lsp::SymbolKind::Namespace;
    case SymbolKind::Class: return lsp::SymbolKind::Class;
    case SymbolKind::Macro: return lsp::SymbolKind::Method;
    case SymbolKind::Variable: return lsp::SymbolKind::Variable;
    case SymbolKind::Constant: return lsp::SymbolKind::Constant;
    case SymbolKind::Function:
    case SymbolKind::Label: break;
  }
  return lsp::SymbolKind::Function;
}

}  // namespace polyasm
