#pragma once

#include "analysis/dialects/whitespace/cursor.h"

namespace polyasm::whitespace {

/// Follows the directive's keyword.
void parseDirective(Cursor& cursor, const TokenView& keyword, Op op);

/// `path` is the token that names the file, before or after the keyword.
void includeFile(Cursor& cursor, const TokenView& path, Op op);

}  // namespace polyasm::whitespace
