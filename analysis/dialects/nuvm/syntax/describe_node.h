// Words nuvm's syntax nodes for `polyasm tree`.
#pragma once

#include <string_view>

#include "analysis/syntax/attribute.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::nuvm {

std::string_view displayNameOf(const SyntaxNode& node);
Attributes attributesOf(const SyntaxTree& tree, const SyntaxNode& node);

}  // namespace polyasm::nuvm
