// Words ASM's tokens and nodes for `polyasm tokens` and `polyasm tree`.
#pragma once

#include <string_view>

#include "analysis/dialects/sexp/syntax/nodes.h"
#include "analysis/syntax/attribute.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::sexp {

/// The value of a number or of a well-formed string, given its whole text. Otherwise empty.
Attributes tokenAttributes(Kind kind, std::string_view text);

std::string_view nodeName(Node kind);
Attributes nodeAttributes(const SyntaxTree& tree, const SyntaxNode& node);

}  // namespace polyasm::sexp
