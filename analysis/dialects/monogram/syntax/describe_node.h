// Words a node as `polyasm tree` prints it, with the names and attributes of the reference's XML.
#pragma once

#include "analysis/syntax/attribute.h"
#include "analysis/syntax/syntax_tree.h"

namespace polyasm::monogram {

/// The node must be a named one.
std::string_view printedName(const SyntaxTree& tree, const SyntaxNode& node);
Attributes printedAttributes(const SyntaxTree& tree, const SyntaxNode& node);

}  // namespace polyasm::monogram
