#pragma once

#include <span>
#include <string>

#include "analysis/dump/tree_dump.h"

namespace polyasm {

/// Past this depth a listing of the tree is indented no further, or it would grow with its square.
inline constexpr uint32_t kMaxIndentedDepth = 100;

/// An element for each node, with its attributes and without its range.
std::string toXml(std::span<const SyntaxNode> tree);

}  // namespace polyasm
