// Writes a syntax tree as XML, for `polyasm tree --format xml`.
#pragma once

#include <span>
#include <string>

#include "analysis/dump/tree_dump.h"

namespace polyasm {

/// Deeper nodes are indented no further, because the output would grow with the square of the
/// depth.
inline constexpr uint32_t kMaxIndentedDepth = 100;

/// An element for each node, with its attributes and without its range.
std::string toXml(std::span<const DumpedNode> tree);

}  // namespace polyasm
