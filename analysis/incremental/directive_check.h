// Reports the mistakes in a unit's `polyasm: ignore=` comments, which all dialects have.
#pragma once

#include <span>

#include "analysis/diagnostics/diagnostic_sink.h"
#include "analysis/names/classification.h"

namespace polyasm {

/// There is one classification for each token.
void checkIgnoreDirectives(std::span<const TokenView> tokens,
                           std::span<const Classification> classifications,
                           DiagnosticSink& diagnostics);

}  // namespace polyasm
