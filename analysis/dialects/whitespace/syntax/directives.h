// Reads what follows the keyword of a directive.
#pragma once

#include <optional>
#include <string_view>

#include "analysis/dialects/whitespace/syntax/cursor.h"

namespace polyasm::whitespace {

/// Adds the children of a directive whose keyword has been taken, and returns the kind of its node.
Node parseDirective(Cursor& cursor, const TokenView& keyword, Op op);

/// Adds the `Path` for a token that has been taken, before or after its keyword.
SyntaxNode& addPath(Cursor& cursor, const TokenView& path);

/// The file that the token of a `Path` names; nothing if it lacks its closing quote.
std::optional<std::string_view> fileNamedBy(const TokenView& path);

}  // namespace polyasm::whitespace
