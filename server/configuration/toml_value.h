// Reads TOML, and carries on after a syntax error.
#pragma once

#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"
#include "server/configuration/value.h"

namespace polyasm {

/// The result is a table. A statement with a syntax error adds one problem and is left out. If it
/// is a table's header, all keys of that table are left out too.
Value readToml(const SourceText& text, std::vector<Diagnostic>& problems);

}  // namespace polyasm
