// How the formatter indents: labels and directives at the margin, and all else one step in.
#pragma once

#include <cstdint>
#include <optional>

#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/ide/ide_support.h"

namespace polyasm::whitespace {

/// Each line is judged by itself, so the lines of a macro's body are indented like any others.
Indents indentLines(const Document& document, std::optional<uint32_t> step, const Modes& modes);

}  // namespace polyasm::whitespace
