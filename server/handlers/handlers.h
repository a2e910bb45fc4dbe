// The features of the server. Each has one file here, which registers its methods and announces
// its capability.
#pragma once

#include "server/handler_table.h"

namespace polyasm {

void addConfiguration(HandlerTable& table);
void addDocumentInfo(HandlerTable& table);
void addLifecycle(HandlerTable& table);
void addDocumentSync(HandlerTable& table);
void addDiagnostics(HandlerTable& table);
void addSemanticTokens(HandlerTable& table);
void addDefinition(HandlerTable& table);

/// With every feature added.
const HandlerTable& handlerTable();

}  // namespace polyasm
