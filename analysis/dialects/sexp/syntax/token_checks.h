// Reports the mistakes that lie within a single token.
#pragma once

#include "analysis/diagnostics/diagnostic_sink.h"
#include "analysis/syntax/unit.h"

namespace polyasm::sexp {

/// Warns of a `#` with nothing after it on its line.
void checkLineComment(const TokenView& comment, const Unit& unit, DiagnosticSink& diagnostics);

/// Warns of a pasted non-breaking space, invisible character or opening curly quote. A symbol may
/// hold any character, but these were hardly meant to be part of one.
void checkSymbol(const TokenView& symbol, DiagnosticSink& diagnostics);

/// Reports the bad escapes in one line's piece of a string.
void checkEscapes(const TokenView& piece, DiagnosticSink& diagnostics);

}  // namespace polyasm::sexp
