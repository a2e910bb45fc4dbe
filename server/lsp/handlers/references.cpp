#include "analysis/ide/references.h"

#include "analysis/document.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::Location> findReferences(Session& session, const lsp::ReferenceParams& params) {
  Subject subject(session, params.textDocument.uri, Subject::Reach::Workspace);
  std::vector<lsp::Location> found;
  if (!subject) return found;
  for (const auto& [document, mention] : references(*subject, subject.toBytes(params.position))) {
    if (params.includeDeclaration || mention->role != Role::Definition)
      found.push_back(subject.locate(*document, document->rangeOf(*mention)));
  }
  return found;
}

lsp::DocumentHighlightKind kindOf(Access access) {
  if (access == Access::Neither) return lsp::DocumentHighlightKind::Text;
  return access == Access::Read ? lsp::DocumentHighlightKind::Read
                                : lsp::DocumentHighlightKind::Write;
}

std::vector<lsp::DocumentHighlight> highlight(Session& session,
                                              const lsp::TextDocumentPositionParams& params) {
  Subject subject(session, params.textDocument.uri);
  std::vector<lsp::DocumentHighlight> found;
  if (!subject) return found;
  for (const Occurrence& each : occurrences(*subject, subject.toBytes(params.position)))
    found.push_back({subject.toUnits(each.range), kindOf(each.access)});
  return found;
}

}  // namespace

void addReferences(HandlerTable& table) {
  table.providers.push_back({"referencesProvider"});
  table.onRequest("textDocument/references", findReferences);
  table.providers.push_back({"documentHighlightProvider"});
  table.onRequest("textDocument/documentHighlight", highlight);
}

}  // namespace polyasm
