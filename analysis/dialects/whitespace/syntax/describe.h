// Words tokens and nodes for `polyasm tokens` and `polyasm tree`.
#pragma once

#include <string_view>

#include "analysis/syntax/attribute.h"
#include "analysis/syntax/syntax_tree.h"
#include "lexer/dialects/whitespace/lexer.h"

namespace polyasm::whitespace {

/// The value of a literal; nothing for a malformed literal or any other token.
Attributes describeLiteral(Kind kind, std::string_view text, const Flavour& flavour);

std::string_view nodeName(const SyntaxTree& tree, const SyntaxNode& node);
Attributes nodeAttributes(const SyntaxTree& tree, const SyntaxNode& node, const Flavour& flavour);

}  // namespace polyasm::whitespace
