#include "analysis/ide/signature_help.h"

#include "protocol/lsp/assistance.h"
#include "server/lsp/handlers/handlers.h"
#include "server/lsp/request_context.h"

namespace polyasm {
namespace {

std::optional<lsp::SignatureHelp> help(Session& session,
                                       const lsp::TextDocumentPositionParams& params) {
  RequestContext context(session, params.textDocument.uri);
  const auto found =
      context ? signatureHelp(*context, context.toBytes(params.position)) : std::nullopt;
  if (!found) return std::nullopt;
  lsp::SignatureHelp result{found->label, found->help, {}, found->active};
  const std::string_view label = found->label;
  // The protocol's offsets count UTF-16 units, but Neovim counts those of the negotiated encoding.
  // Where the two differ, every client finds a parameter by its text.
  const bool givesOffsets =
      session.client.parameterOffsets &&
      lengthIn(session.columnUnit, label) == lengthIn(ColumnUnit::Utf16, label);
  size_t counted = 0;
  uint32_t units = 0;
  const auto unitsAt = [&](size_t offset) {
    units += lengthIn(session.columnUnit, label.substr(counted, offset - counted));
    counted = offset;
    return units;
  };
  for (const auto& [begin, end] : found->parameters) {
    if (givesOffsets) {
      result.parameters.emplace_back(std::pair{unitsAt(begin), unitsAt(end)});
    } else {
      result.parameters.emplace_back(std::string(label.substr(begin, end - begin)));
    }
  }
  return result;
}

}  // namespace

void addSignatureHelp(HandlerTable& table) {
  table.providers.push_back(
      {.name = "signatureHelpProvider", .triggerCharacters = {" ", "(", ","}});
  table.onRequest("textDocument/signatureHelp", help);
}

}  // namespace polyasm
