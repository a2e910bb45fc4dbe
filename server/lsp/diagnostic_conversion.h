#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "protocol/lsp/diagnostics.h"
#include "protocol/lsp/initialize.h"
#include "server/workspace/position_map.h"

namespace polyasm {

/// With the optional parts that the client takes. `uri` and `positions` are those of its document.
lsp::Diagnostic toLsp(Diagnostic found, const Uri& uri, PositionMap& positions,
                      const lsp::ClientCapabilities& client);

}  // namespace polyasm
