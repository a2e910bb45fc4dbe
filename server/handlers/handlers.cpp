#include "server/handlers/handlers.h"

namespace polyasm {

const HandlerTable& handlerTable() {
  static const HandlerTable kTable = [] {
    HandlerTable table;
    addConfiguration(table);
    addDocumentInfo(table);
    addLifecycle(table);
    addDocumentSync(table);
    addDiagnostics(table);
    addSemanticTokens(table);
    addDefinition(table);
    return table;
  }();
  return kTable;
}

}  // namespace polyasm
