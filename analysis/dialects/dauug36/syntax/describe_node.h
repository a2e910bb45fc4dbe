// Words the syntax nodes of Dauug|36 for `polyasm tree`.
#pragma once

#include <string_view>

#include "analysis/syntax/attribute.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::dauug36 {

/// The node must be a named one.
std::string_view displayNameOf(const SyntaxNode& node);
Attributes attributesOf(const SyntaxTree& tree, const SyntaxNode& node);

}  // namespace polyasm::dauug36
