#pragma once

#include "analysis/dialects/nuvm/signatures.h"
#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/unit.h"

namespace polyasm::nuvm {

/// Parses the statements of one line, with the lines that hold the rest of their operands.
ParseState parseStatements(Unit& unit, ParseState state, Syntax syntax);

}  // namespace polyasm::nuvm
