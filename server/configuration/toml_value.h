#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"
#include "server/configuration/value.h"

namespace polyasm {

/// A statement with a syntax error adds one problem and is left out, a table's header with all its
/// keys. The result is a table.
Value readToml(const SourceText& text, std::vector<Diagnostic>& problems);

}  // namespace polyasm
