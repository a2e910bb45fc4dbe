#include <variant>

#include "analysis/frontend.h"
#include "analysis/ide/ide_support.h"
#include "protocol/lsp/basic.h"
#include "protocol/lsp/configuration.h"
#include "server/lsp/handlers/handlers.h"
#include "server/workspace/reading_report.h"

namespace polyasm {
namespace {

std::variant<std::nullptr_t, lsp::DocumentInfo> documentInfo(
    Session& session, const lsp::TextDocumentParams& params) {
  const OpenDocument* open = session.find(params.textDocument.uri);
  if (open == nullptr) return nullptr;
  session.workspace.update();
  const ReadingReport report = reportOn(open->file->source);
  lsp::DocumentInfo info{report.dialect,       report.dialectReason, report.flavour,
                         report.flavourReason, report.flavours,      report.configurationFile};
  if (const Document* document = open->file->source.document()) {
    info.flavourFromEditor = open->file->source.choice().flavourBasis == Basis::EditorSettings;
    info.runnable = document->frontend().ide().isRunnable(*document);
  }
  return info;
}

}  // namespace

void addDocumentInfo(HandlerTable& table) { table.onRequest("polyasm/documentInfo", documentInfo); }

}  // namespace polyasm
