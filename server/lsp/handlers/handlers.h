// The features of the server. Each has one file here, which registers its methods and announces
// its capability.
#pragma once

#include "server/lsp/handler_table.h"

namespace polyasm {

void addConfiguration(HandlerTable& table);
void addDocumentInfo(HandlerTable& table);
void addLifecycle(HandlerTable& table);
void addDocumentSync(HandlerTable& table);
void addFlow(HandlerTable& table);
void addWorkspaceFiles(HandlerTable& table);
void addDiagnostics(HandlerTable& table);
void addWorkspaceDiagnostics(HandlerTable& table);
void addSemanticTokens(HandlerTable& table);
void addDefinition(HandlerTable& table);
void addReferences(HandlerTable& table);
void addRename(HandlerTable& table);
void addFileRenames(HandlerTable& table);
void addLinkedEditing(HandlerTable& table);
void addCodeLenses(HandlerTable& table);
void addHover(HandlerTable& table);
void addCompletion(HandlerTable& table);
void addSignatureHelp(HandlerTable& table);
void addInlayHints(HandlerTable& table);
void addCodeActions(HandlerTable& table);
void addOutline(HandlerTable& table);
void addWorkspaceSymbols(HandlerTable& table);
void addFolding(HandlerTable& table);
void addSelectionRanges(HandlerTable& table);
void addLinks(HandlerTable& table);
void addCallHierarchy(HandlerTable& table);
void addFormatting(HandlerTable& table);

/// With every feature added.
const HandlerTable& handlerTable();

}  // namespace polyasm
