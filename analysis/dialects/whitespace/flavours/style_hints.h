// Points out where a unit strays from its file's house style.
#pragma once

#include "analysis/diagnostics/diagnostic_sink.h"
#include "analysis/dialects/whitespace/flavours/house_style.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::whitespace {

void hintAtStyle(const SyntaxTree& tree, const HouseStyle& style, const Modes& modes,
                 DiagnosticSink& diagnostics);

}  // namespace polyasm::whitespace
