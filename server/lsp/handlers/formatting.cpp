#include "analysis/ide/formatting.h"

#include "server/lsp/edit_conversion.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::vector<lsp::TextEdit> formatRange(Session& session,
                                       const lsp::TextDocumentRangeParams& params) {
  RequestContext context(session, params.textDocument.uri);
  if (!context) return {};
  const auto [start, end] = context.toBytes(params.range);
  // A selection of whole lines ends at the start of the next.
  const uint32_t last = end.column == 0 && end.line > start.line ? end.line - 1 : end.line;
  return toLsp(formatting(*context, context.settings().format, start.line, last), *context,
               session);
}

/// The editor's `tabSize` and `insertSpaces` are not used, so that it agrees with `polyasm format`.
std::vector<lsp::TextEdit> formatDocument(Session& session, const lsp::TextDocumentParams& params) {
  return formatRange(session, {params.textDocument, {{}, {~0U, 0}}});
}

}  // namespace

void addFormatting(HandlerTable& table) {
  table.providers.push_back({"documentFormattingProvider"});
  table.onRequest("textDocument/formatting", formatDocument);
  table.providers.push_back({"documentRangeFormattingProvider"});
  table.onRequest("textDocument/rangeFormatting", formatRange);
}

}  // namespace polyasm
