// Converts a diagnostic to the protocol's form.
#pragma once

#include "analysis/diagnostics/diagnostic.h"
#include "protocol/lsp/diagnostics.h"
#include "server/lsp/session.h"
#include "server/workspace/position_map.h"

namespace polyasm {

/// Includes the optional parts that the client takes. `uri`, `positions` and `document` are those
/// of the diagnostic's file. `document` is null if that is a configuration file.
lsp::Diagnostic toLsp(Diagnostic found, const Uri& uri, PositionMap& positions,
                      const Document* document, const Session& session);

std::vector<lsp::Diagnostic> toLsp(std::vector<Diagnostic> found, const Uri& uri,
                                   const SourceText& text, const Document* document,
                                   const Session& session);

}  // namespace polyasm
