#include "server/lsp/handlers/handlers.h"

namespace polyasm {

const HandlerTable& handlerTable() {
  static const HandlerTable kTable = [] {
    HandlerTable table;
    addConfiguration(table);
    addDocumentInfo(table);
    addLifecycle(table);
    addDocumentSync(table);
    addFlow(table);
    addWorkspaceFiles(table);
    addDiagnostics(table);
    addWorkspaceDiagnostics(table);
    addSemanticTokens(table);
    addDefinition(table);
    addReferences(table);
    addRename(table);
    addFileRenames(table);
    addLinkedEditing(table);
    addCodeLenses(table);
    addHover(table);
    addCompletion(table);
    addSignatureHelp(table);
    addInlayHints(table);
    addCodeActions(table);
    addOutline(table);
    addWorkspaceSymbols(table);
    addFolding(table);
    addSelectionRanges(table);
    addLinks(table);
    addCallHierarchy(table);
    addFormatting(table);
    return table;
  }();
  return kTable;
}

}  // namespace polyasm
